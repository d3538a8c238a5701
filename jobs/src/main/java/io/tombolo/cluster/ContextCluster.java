package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.flink.client.deployment.executors.RemoteExecutor;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.slf4j.LoggerFactory;

/** The cluster of the Flink client that started this program. */
final class ContextCluster implements Cluster {
    private final Settings settings;

    ContextCluster(Settings settings) {
        if (settings.find(EngineOptions.CLUSTER).isPresent()) {
            throw new UsageException("Flink has chosen the cluster already. Drop --cluster.");
        }
        this.settings = settings;
    }

    @Override
    public Kind kind() {
        return Kind.CONTEXT;
    }

    @Override
    public StreamExecutionEnvironment environment(Configuration defaults) {
        return StreamExecutionEnvironment.getExecutionEnvironment(FlinkOptions.over(defaults, settings));
    }

    @Override
    public Optional<String> scratchFolder() {
        return Scratch.localWorkDir(settings);
    }

    @Override
    public void close() {}

    /** Under {@code flink run} the cluster can be asked first. Elsewhere Flink waits for slots, and fails in the end. */
    @Override
    public JobClient submit(StreamExecutionEnvironment environment, StreamGraph job) throws Exception {
        Configuration connection =
                Configuration.fromMap(environment.getConfiguration().toMap());
        if (RemoteExecutor.NAME.equalsIgnoreCase(connection.get(DeploymentOptions.TARGET))) {
            try (Session session = new Session(connection)) {
                session.requireSlots(environment.getParallelism());
            } catch (ExecutionException | TimeoutException e) {
                LoggerFactory.getLogger(ContextCluster.class).warn("Could not count the cluster's slots.", e);
            }
        }
        return environment.executeAsync(job);
    }
}
