package io.tombolo.stream;

import io.tombolo.cluster.Cluster;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.dynamic.answers.Labels;
import io.tombolo.dynamic.answers.Subject;
import io.tombolo.dynamic.epoch.EpochSettings;
import io.tombolo.dynamic.epoch.InitialGraph;
import io.tombolo.kafka.Connection;
import io.tombolo.kafka.Topics;
import io.tombolo.kafka.admin.TopicIdentity;
import io.tombolo.loop.EngineSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** A stream job that has been submitted. It holds its state folder until it is closed. */
public record StreamJob(JobClient client, Topics topics, StateRun run) implements Closeable {
    static Topics topics(Settings settings) {
        List<String> inputs = settings.get(StreamOptions.TOPICS);
        return new Topics(
                inputs,
                settings.find(StreamOptions.OUTPUT_PREFIX).orElse(inputs.get(0)),
                settings.get(StreamOptions.PUBLISH));
    }

    public static Connection connection(Settings settings) {
        return new Connection(settings.get(StreamOptions.BOOTSTRAP), settings.pairs(StreamOptions.KAFKA));
    }

    public static StreamJob start(
            Settings settings, Cluster cluster, Callable<InitialGraph> initial, Consumer<String> tell)
            throws Exception {
        RecordSettings records = RecordSettings.of(settings);
        if (cluster.kind() == Cluster.Kind.CONTEXT && settings.has(StreamOptions.KEEP_SAVEPOINTS)) {
            throw new UsageException(
                    "A stream that Flink submits takes no savepoints of its own. Drop --keep-savepoints.");
        }
        StateRun run = StateRun.open(settings.get(StreamOptions.STATE_DIR), settings, cluster);
        try {
            return submit(settings, records, cluster, initial, tell, run);
        } catch (Exception failure) {
            run.close();
            throw failure;
        }
    }

    private static StreamJob submit(
            Settings settings,
            RecordSettings records,
            Cluster cluster,
            Callable<InitialGraph> initial,
            Consumer<String> tell,
            StateRun run)
            throws Exception {
        Topics topics = topics(settings);
        StreamExecutionEnvironment environment =
                cluster.environment(StreamConfiguration.defaults(settings.get(StreamOptions.BATCH_INTERVAL)));
        TopicIdentity identity = TopicValidator.check(settings, records, topics, run.resumed(), run.isNamed(), tell);
        InitialGraph first = run.resumed().isEmpty() ? initial.call() : InitialGraph.EMPTY;
        environment.configure(run.begin());
        EngineSettings engine = new EngineSettings(
                settings.find(EngineOptions.SPACE).orElse(0L),
                settings.get(EngineOptions.SEED),
                0,
                cluster.scratchFolder().orElse(null));
        EpochSettings epochs = new EpochSettings(
                Labels.valueOf(settings.get(StreamOptions.LABELS).toUpperCase(Locale.ROOT)),
                settings.find(StreamOptions.SEARCH_BUDGET).orElse(null),
                records.edges(),
                records.ids().guards(),
                Stream.of(Subject.values())
                        .filter(subject -> topics.published().contains(subject.label()))
                        .collect(Collectors.toSet()));
        StreamTopology.build(environment, settings, identity, records.format(), run.keeper(), engine, epochs, first);
        return new StreamJob(cluster.submit(environment, "tombolo stream " + topics.inputNames()), topics, run);
    }

    /** Completes when the job ends, which it does by itself only on failing. */
    public CompletableFuture<?> end() {
        return client.getJobExecutionResult();
    }

    /** Returns the savepoint's path. */
    public String stopWithSavepoint() throws InterruptedException, ExecutionException {
        return run.stopWithSavepoint(client);
    }

    @Override
    public void close() throws IOException {
        run.close();
    }
}
