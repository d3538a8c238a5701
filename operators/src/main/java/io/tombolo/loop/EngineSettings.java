package io.tombolo.loop;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How the engine runs.
 *
 * @param space the most vertices in one task's local work, or 0 for what its memory allows
 * @param memoryBytes each task's memory, or 0 for its share of the heap
 * @param scratchFolder the local folder that tables spill to, or null for Flink's temporary folder
 */
public record EngineSettings(
        long space, long seed, long memoryBytes, @Nullable String scratchFolder) implements Serializable {
    public static final EngineSettings DEFAULT = new EngineSettings(0, 1, 0, null);
}
