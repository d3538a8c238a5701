package io.tombolo.loop;

import io.tombolo.model.Shard;
import io.tombolo.state.CachedPageStore;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.execution.Environment;

/**
 * What subtask i of the three stages share inside their JVM: a shard and its pages. This is the edge that closes the
 * loop, which Flink's job graph cannot hold. The last stage to leave frees it.
 */
final class Station implements AutoCloseable {
    private static final long FLINKS_OWN_BYTES = 80L << 20;

    /** The rest is room for the collector. */
    private static final double HEAP_SHARE = 0.6;

    static final int STAGES = 3;
    private static final Map<Key, Station> OPEN = new HashMap<>();

    private final Key key;
    private final long memory;
    private final CachedPageStore store;
    private final Shard shard;
    private final CountDownLatch arrivals = new CountDownLatch(STAGES);
    private int users;

    /** The attempt keeps frames of a failed run from reaching the next. */
    private record Key(JobID job, String loop, int subtask, int attempt) {}

    private Station(Key key, int loops, EngineSettings settings, Environment environment) {
        this.key = key;
        Configuration taskManager = environment.getTaskManagerInfo().getConfiguration();
        long whole = Runtime.getRuntime().maxMemory();
        long heap = Math.min(
                Math.max(whole / 2, whole - FLINKS_OWN_BYTES),
                taskManager
                        .getOptional(TaskManagerOptions.TASK_HEAP_MEMORY)
                        .orElse(MemorySize.MAX_VALUE)
                        .getBytes());
        long heapShare = (long) (HEAP_SHARE * heap) / taskManager.get(TaskManagerOptions.NUM_TASK_SLOTS) / loops;
        memory = settings.memoryBytes() > 0 ? settings.memoryBytes() : heapShare;
        String scratch = settings.scratchFolder();
        String[] temporary = environment.getTaskManagerInfo().getTmpDirectories();
        store = new CachedPageStore(
                memory / 2, Path.of(scratch != null ? scratch : temporary[key.subtask % temporary.length]));
        shard = new Shard(store);
    }

    static Station join(String loop, int loops, EngineSettings settings, Environment environment) {
        Key key = new Key(
                environment.getJobID(),
                loop,
                environment.getTaskInfo().getIndexOfThisSubtask(),
                environment.getTaskInfo().getAttemptNumber());
        synchronized (OPEN) {
            Station station = OPEN.computeIfAbsent(key, absent -> new Station(key, loops, settings, environment));
            station.users++;
            station.arrivals.countDown();
            return station;
        }
    }

    /** Fails unless all three stages turn up in this JVM. */
    void awaitStages(long seconds) throws InterruptedException {
        if (!arrivals.await(seconds, TimeUnit.SECONDS)) {
            throw new IllegalStateException(
                    "The stages of subtask " + key.subtask + " did not start in one TaskManager" + " within " + seconds
                            + " s. Leave slot sharing on, and use a scheduler that honours co-location.");
        }
    }

    Shard shard() {
        return shard;
    }

    /** Half of a task's memory is cache, and the other half is three working buffers. */
    long bufferBytes() {
        return memory / 6;
    }

    void cacheOffHeap(long bytes) {
        store.cacheOffHeap(bytes);
    }

    long cachedBytes() {
        return store.cachedBytes();
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (--users > 0) {
                return;
            }
            OPEN.remove(key);
        }
        store.close();
    }
}
