package io.tombolo.cluster;

import io.tombolo.config.Address;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.flink.client.deployment.executors.RemoteExecutor;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** A running session cluster, reached through its REST API. */
final class RemoteCluster implements Cluster {

    private final Settings settings;
    private final Configuration connection;

    private RemoteCluster(Settings settings, Configuration connection) {
        this.settings = settings;
        this.connection = connection;
    }

    static RemoteCluster connect(Settings settings) throws Exception {
        Address address = settings.get(EngineOptions.CLUSTER);
        Configuration connection = new Configuration()
                .set(DeploymentOptions.TARGET, RemoteExecutor.NAME)
                .set(DeploymentOptions.ATTACHED, true)
                .set(RestOptions.ADDRESS, address.host())
                .set(RestOptions.PORT, address.port())
                .set(PipelineOptions.JARS, jobJar());
        try (Session session = new Session(FlinkOptions.over(connection, settings))) {
            connection.addAll(session.jobSettings());
            session.requireSlots(FlinkOptions.over(connection, settings).get(CoreOptions.DEFAULT_PARALLELISM));
        } catch (ExecutionException | TimeoutException e) {
            throw new UncheckedIOException(
                    "no Flink cluster answers at " + address + ". Give --cluster its REST address.",
                    new IOException(e));
        }
        return new RemoteCluster(settings, connection);
    }

    @Override
    public Kind kind() {
        return Kind.REMOTE;
    }

    @Override
    public StreamExecutionEnvironment environment(Configuration defaults) {
        Configuration base = new Configuration(defaults);
        base.addAll(connection);
        return new StreamExecutionEnvironment(FlinkOptions.over(base, settings));
    }

    @Override
    public Optional<String> scratchFolder() {
        return Scratch.localWorkDir(settings);
    }

    @Override
    public void close() {}

    private static List<String> jobJar() throws URISyntaxException {
        URL code = RemoteCluster.class.getProtectionDomain().getCodeSource().getLocation();
        return code.getPath().endsWith(".jar") ? List.of(code.toURI().toString()) : List.of();
    }
}
