package io.tombolo.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ServiceLoader;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.ResourceManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.rpc.RpcSystem;
import org.apache.flink.util.Reference;

/** Flink's MiniCluster with one TaskManager, on loopback, and with no more than one job needs. */
final class LeanMiniCluster extends MiniCluster {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int ALL_TO_ALL_EDGES = 4;
    private static final int SPARE_BUFFERS = 24;
    private static final int LEAST_BUFFERS = 512;

    private LeanMiniCluster(MiniClusterConfiguration configuration) {
        super(configuration, () -> Reference.owned(rpcSystem(configuration.getConfiguration())));
    }

    /** Starts a cluster with a slot for each task of the default parallelism. */
    static MiniCluster start(Configuration asked, Path scratch) throws Exception {
        int tasks = asked.get(CoreOptions.DEFAULT_PARALLELISM);
        Configuration configuration = defaults(scratch);
        configuration.addAll(asked);
        if (!asked.contains(TaskManagerOptions.NETWORK_MEMORY_MIN)
                && !asked.contains(TaskManagerOptions.NETWORK_MEMORY_MAX)) {
            configuration.set(TaskManagerOptions.NETWORK_MEMORY_MAX, networkMemory(tasks, asked));
        }
        MiniCluster cluster = new LeanMiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration)
                .setNumSlotsPerTaskManager(tasks)
                .withRandomPorts()
                .build());
        cluster.start();
        return cluster;
    }

    private static Configuration defaults(Path scratch) {
        return new Configuration()
                .set(JobManagerOptions.BIND_HOST, LOOPBACK)
                .set(TaskManagerOptions.BIND_HOST, LOOPBACK)
                .set(TaskManagerOptions.HOST, LOOPBACK)
                .set(RestOptions.BIND_ADDRESS, LOOPBACK)
                .set(CoreOptions.TMP_DIRS, scratch.toString())
                .set(ResourceManagerOptions.REQUIREMENTS_CHECK_DELAY, Duration.ZERO)
                // Heartbeats carry the progress. Within one process a late one means a pause, never a loss.
                .set(HeartbeatManagerOptions.HEARTBEAT_INTERVAL, Duration.ofMillis(500))
                .set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(30));
    }

    /** All of it is allocated and zeroed at the start, so it is sized by the channels. */
    private static MemorySize networkMemory(long tasks, Configuration asked) {
        long buffers = Math.max(LEAST_BUFFERS, ALL_TO_ALL_EDGES * tasks * (tasks + SPARE_BUFFERS));
        return asked.get(TaskManagerOptions.MEMORY_SEGMENT_SIZE).multiply((double) buffers);
    }

    /**
     * Flink's loader copies its RPC jar out of another jar on every start. The launcher puts it on the class path
     * instead, except beside the Kafka broker, which needs another version of Scala.
     */
    private static RpcSystem rpcSystem(Configuration configuration) {
        return ServiceLoader.load(RpcSystem.class).findFirst().orElseGet(() -> RpcSystem.load(configuration));
    }
}
