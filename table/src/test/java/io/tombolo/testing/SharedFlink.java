package io.tombolo.testing;

import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.util.TestStreamEnvironment;

/** The one MiniCluster of this module's tests. */
public final class SharedFlink {
    private static MiniCluster flink;

    private SharedFlink() {}

    public static synchronized StreamExecutionEnvironment environment(Configuration settings, int tasks) {
        if (flink == null) {
            flink = new MiniCluster(new MiniClusterConfiguration.Builder()
                    .setConfiguration(new Configuration()
                            .set(TaskManagerOptions.MANAGED_MEMORY_SIZE, MemorySize.ofMebiBytes(512))
                            .set(TaskManagerOptions.NETWORK_MEMORY_MAX, MemorySize.ofMebiBytes(256))
                            .set(TaskManagerOptions.BIND_HOST, "127.0.0.1")
                            .set(JobManagerOptions.BIND_HOST, "127.0.0.1")
                            .set(RestOptions.BIND_ADDRESS, "127.0.0.1"))
                    .setNumSlotsPerTaskManager(3)
                    .withRandomPorts()
                    .build());
            try {
                flink.start();
            } catch (Exception failure) {
                throw new IllegalStateException(failure);
            }
        }
        return new TestStreamEnvironment(flink, settings, tasks, List.of(), List.of());
    }
}
