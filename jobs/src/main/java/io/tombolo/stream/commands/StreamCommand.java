package io.tombolo.stream.commands;

import static java.util.Objects.requireNonNull;

import io.tombolo.cli.Command;
import io.tombolo.cli.Console;
import io.tombolo.cli.Invocation;
import io.tombolo.cluster.Cluster;
import io.tombolo.config.Address;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.InputOptions;
import io.tombolo.config.Option;
import io.tombolo.config.RecordOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.config.WatchOptions;
import io.tombolo.input.InitialFile;
import io.tombolo.input.Inputs;
import io.tombolo.kafka.KafkaSetupException;
import io.tombolo.kafka.Outages;
import io.tombolo.stream.StreamJob;
import io.tombolo.stream.state.StateFolder;
import io.tombolo.stream.watch.HealthServer;
import io.tombolo.stream.watch.Monitor;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Runs the stream job until a signal stops it. */
public final class StreamCommand implements Command {
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    static final List<Option<?>> OPTIONS = Stream.of(
                    StreamOptions.JOB, RecordOptions.ALL, WatchOptions.ALL, InputOptions.LAYOUT, EngineOptions.ALL)
            .flatMap(List::stream)
            .toList();

    @Override
    public String name() {
        return "stream";
    }

    @Override
    public String summary() {
        return "Keep components and bridges current from a Kafka topic.";
    }

    @Override
    public String example() {
        return "tombolo stream --bootstrap localhost:9092 --topic edges --state-dir state";
    }

    @Override
    public boolean takesInputs() {
        return false;
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public void run(Invocation invocation) throws Exception {
        Console console = invocation.console();
        Settings settings = invocation.settings();
        try (Inputs inputs = invocation.openInputs();
                Cluster cluster = invocation.openCluster();
                Monitor monitor = new Monitor(console.err());
                HealthServer server = serve(settings, cluster, monitor)) {
            if (server != null) {
                monitor.tell("Serving " + server.url() + "/metrics and /health.");
            }
            Callable<StreamJob> start = () -> StreamJob.start(
                    settings, cluster, () -> InitialFile.of(invocation.settings(), inputs), monitor::tell);
            if (cluster.kind() == Cluster.Kind.CONTEXT) {
                // The process and its signals are Flink's, and 'flink stop' takes the savepoint.
                try (StreamJob job = startPatiently(start, settings, monitor, StreamCommand::sleep)) {
                    describe(requireNonNull(job), console);
                }
                return;
            }
            try (StopRequest stop = new StopRequest();
                    StreamJob job = startPatiently(start, settings, monitor, stop::comesWithin)) {
                if (job == null) {
                    console.err().println("Stopped before the job started.");
                    return;
                }
                describe(job, console);
                monitor.follow(job.client());
                if (stop.comesBefore(job.end())) {
                    console.err().println("Stopping with a savepoint.");
                    console.println(job.stopWithSavepoint());
                }
            }
        }
    }

    /** Passes the time between two tries, and tells whether the user has asked to stop. */
    @FunctionalInterface
    private interface Pause {
        boolean isCutShort(Duration time) throws ExecutionException, InterruptedException;
    }

    /** Returns null if the user stops the command while it waits for the broker. */
    private static @Nullable StreamJob startPatiently(
            Callable<StreamJob> start, Settings settings, Monitor monitor, Pause pause) throws Exception {
        do {
            try {
                return start.call();
            } catch (KafkaSetupException | ExecutionException | KafkaException failure) {
                if (!settings.get(WatchOptions.WAIT_FOR_BROKER) || !Outages.isOutage(failure)) {
                    throw failure;
                }
                monitor.waitsForBroker(StreamJob.connection(settings));
            }
        } while (!pause.isCutShort(BETWEEN_TRIES));
        return null;
    }

    private static boolean sleep(Duration time) throws InterruptedException {
        Thread.sleep(time.toMillis());
        return false;
    }

    private static @Nullable HealthServer serve(Settings settings, Cluster cluster, Monitor monitor) {
        Optional<Address> address = settings.find(WatchOptions.HTTP);
        if (address.isPresent() && cluster.kind() != Cluster.Kind.EMBEDDED) {
            throw new UsageException(
                    "--http is for a job that runs in this process. On a cluster, leave it out: the same metrics go to Flink's reporters.");
        }
        return address.map(given -> new HealthServer(given, monitor)).orElse(null);
    }

    private static void describe(StreamJob job, Console console) {
        job.run()
                .resumed()
                .ifPresent(state -> console.err().println("Resuming from " + StateFolder.display(state.uri())));
        console.err()
                .println("Reading " + job.topics().inputNames() + ", publishing to "
                        + String.join(", ", job.topics().outputs()) + ".");
    }
}
