package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import java.util.Optional;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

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
}
