package io.tombolo.loop;

import java.util.Locale;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.streaming.api.environment.CheckpointConfig;

/** Refuses the job-wide settings under which a loop would hang or lose data. They are the user's, so none is changed. */
public final class Requirements {
    private final String loop;
    private final Configuration job;

    Requirements(String loop, Configuration job) {
        this.loop = loop;
        this.job = job;
    }

    /** Batch mode would run the stages one after another, and the automatic mode may choose it. */
    void streamingMode() {
        require(
                job.get(ExecutionOptions.RUNTIME_MODE) == RuntimeExecutionMode.STREAMING,
                "streaming mode, even for bounded input",
                ExecutionOptions.RUNTIME_MODE,
                "STREAMING");
    }

    /** For rounds at the end of input. A barrier that only some tasks have passed on would hold up their frames. */
    public void noCheckpoints() {
        if (takesCheckpoints()) {
            throw refusal(
                    "a job without checkpoints",
                    "Call getCheckpointConfig().disableCheckpointing() on the environment");
        }
    }

    /** For rounds before each barrier. Frames in flight belong to no checkpoint. */
    public void alignedCheckpoints() {
        require(
                takesCheckpoints(),
                "checkpoints, at which it applies its updates",
                CheckpointingOptions.CHECKPOINTING_INTERVAL,
                "a time such as 1s");
        require(
                !job.get(CheckpointingOptions.ENABLE_UNALIGNED),
                "aligned checkpoints",
                CheckpointingOptions.ENABLE_UNALIGNED,
                "false");
        require(
                job.get(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE) == CheckpointingMode.EXACTLY_ONCE,
                "aligned checkpoints",
                CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE,
                "EXACTLY_ONCE");
        require(
                job.get(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS) == 1,
                "one checkpoint at a time",
                CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS,
                "1");
    }

    /** The backend may be named by its factory's class. */
    public void rocksDb() {
        require(
                job.get(StateBackendOptions.STATE_BACKEND)
                        .toLowerCase(Locale.ROOT)
                        .contains("rocksdb"),
                "its state in RocksDB",
                StateBackendOptions.STATE_BACKEND,
                "rocksdb");
    }

    private boolean takesCheckpoints() {
        return new CheckpointConfig(job).isCheckpointingEnabled();
    }

    private void require(boolean met, String need, ConfigOption<?> option, String value) {
        if (!met) {
            throw refusal(need, "Set " + option.key() + " to " + value + " in the job's configuration");
        }
    }

    private IllegalStateException refusal(String need, String cure) {
        return new IllegalStateException(
                "Tombolo's '" + loop + "' needs " + need + ". " + cure + ", before the graph is added.");
    }
}
