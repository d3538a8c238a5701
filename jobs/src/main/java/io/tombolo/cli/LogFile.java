package io.tombolo.cli;

import io.tombolo.cluster.Cleanup;
import io.tombolo.config.LogOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Points slf4j-simple at a file: the one asked for, or a temporary one that only a failure leaves behind. */
public final class LogFile implements Log {
    private static final String PROPERTY = "org.slf4j.simpleLogger.";

    private @Nullable Path file;
    private volatile boolean kept;

    @Override
    public void start(Settings settings) {
        Optional<Path> asked = settings.find(LogOptions.LOG_FILE).map(Path::of);
        Path path;
        try {
            path = asked.isPresent() ? Files.write(asked.get(), new byte[0]) : Files.createTempFile("tombolo-", ".log");
        } catch (IOException e) {
            throw new UsageException("Cannot write the log (" + e + "). Give --log-file a path that you may write to.");
        }
        file = path.toAbsolutePath();
        kept = asked.isPresent();
        Cleanup.register(() -> {
            if (!kept) {
                Files.deleteIfExists(path);
            }
        });
        System.setProperty(PROPERTY + "logFile", file.toString());
        System.getProperties().putIfAbsent(PROPERTY + "defaultLogLevel", asked.isPresent() ? "info" : "warn");
        // Flink's sinks register a metric again at each checkpoint, and the warning would fill a stream's log.
        System.getProperties().putIfAbsent(PROPERTY + "log.org.apache.flink.metrics.MetricGroup", "error");
        System.getProperties().putIfAbsent(PROPERTY + "showDateTime", "true");
        if (asked.isPresent()) {
            // Without a format the time is in milliseconds since the start, which spares loading the calendars.
            System.getProperties().putIfAbsent(PROPERTY + "dateTimeFormat", "yyyy-MM-dd HH:mm:ss.SSS");
        }
    }

    @Override
    public Optional<Path> keep() {
        kept = true;
        return Optional.ofNullable(file);
    }
}
