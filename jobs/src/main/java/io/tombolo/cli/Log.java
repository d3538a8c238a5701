package io.tombolo.cli;

import io.tombolo.config.Settings;
import java.nio.file.Path;
import java.util.Optional;

/** Where the log of Flink and Kafka goes. */
public interface Log {
    /** For a process that somebody else has set up. */
    Log INHERITED = new Log() {
        @Override
        public void start(Settings settings) {}

        @Override
        public Optional<Path> keep() {
            return Optional.empty();
        }
    };

    /** Called before anything logs. */
    void start(Settings settings);

    /** Keeps the log after the process ends, and tells where it is. */
    Optional<Path> keep();
}
