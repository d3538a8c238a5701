package io.tombolo.cli;

import io.tombolo.cluster.Cleanup;
import io.tombolo.cluster.Cluster;
import io.tombolo.config.UsageException;
import io.tombolo.formats.BadInputException;
import io.tombolo.formats.Printable;
import io.tombolo.kafka.KafkaSetupException;
import io.tombolo.loop.Requirements;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.flink.runtime.jobmanager.scheduler.NoResourceAvailableException;
import org.apache.flink.util.SerializedThrowable;
import org.slf4j.LoggerFactory;

/** Turns a failure into one message and an exit status. */
public final class Failures {
    private static final int FAILED = 1;
    private static final int MISTAKE = 2;

    private Failures() {}

    /** The message of the user's mistake behind a failure, if there is one. */
    public static Optional<String> mistake(Throwable failure) {
        for (Throwable cause : causes(failure)) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof UsageException
                    || cause instanceof BadInputException
                    || cause instanceof KafkaSetupException
                    || cause instanceof Requirements.Unmet) {
                return Optional.of(message);
            }
            if (cause instanceof NoResourceAvailableException) {
                return Optional.of(
                        "The cluster did not give the job a slot for each of its tasks, which must all run at once. "
                                + Cluster.MORE_SLOTS);
            }
            // Flink checks a value only when it reads it, and has no exception class for a wrong one.
            if (cause instanceof IllegalArgumentException && message.startsWith("Could not parse value")) {
                return Optional.of(message + " Mend that Flink option after -D or in the --config file.");
            }
        }
        return Optional.empty();
    }

    static int report(Throwable failure, PrintStream err, Log log) {
        if (Cleanup.isExiting()) {
            // A signal is ending the process, and this failure only follows from that.
            return FAILED;
        }
        Optional<String> mistake = mistake(failure);
        if (mistake.isPresent()) {
            err.println("tombolo: " + Printable.escape(mistake.get()));
            return MISTAKE;
        }
        if (failure instanceof FullDisk) {
            err.println("tombolo: " + Printable.escape(String.valueOf(failure.getMessage())));
            return FAILED;
        }
        List<Throwable> causes = causes(failure);
        if (causes.stream()
                .anyMatch(cause -> cause instanceof StandardOutput.Failure && SystemErrors.isBrokenPipe(cause))) {
            // The reader has all that it wants, as head has.
            return 0;
        }
        Throwable root = causes.get(causes.size() - 1);
        // Ours say what to do, around a cause that does not.
        String reason = causes.stream()
                .filter(UncheckedIOException.class::isInstance)
                .findFirst()
                .map(Throwable::getMessage)
                .orElse(root.toString());
        err.println("tombolo: failed: " + Printable.escape(reason));
        if (root instanceof OutOfMemoryError) {
            err.println("Give Java more memory, as with JAVA_OPTS=-Xmx8g, or lower --space or --parallelism.");
        }
        Optional<Path> file = log.keep();
        if (file.isPresent()) {
            LoggerFactory.getLogger(Failures.class).error("The command failed.", failure);
            err.println("The log is at " + file.get());
        }
        return FAILED;
    }

    static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable next = failure; next != null && !causes.contains(next); next = next.getCause()) {
            if (next instanceof SerializedThrowable sent) {
                next = sent.deserializeError(Failures.class.getClassLoader());
            }
            causes.add(next);
        }
        return causes;
    }
}
