package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;

/** The user's settings as Flink's configuration. */
final class FlinkOptions {
    private FlinkOptions() {}

    /** A copy of the defaults with the user's settings on top. */
    static Configuration over(Configuration defaults, Settings settings) {
        Configuration merged = new Configuration(defaults);
        merged.addAll(Configuration.fromMap(settings.flink()));
        settings.find(EngineOptions.PARALLELISM).ifPresent(tasks -> merged.set(CoreOptions.DEFAULT_PARALLELISM, tasks));
        return merged;
    }
}
