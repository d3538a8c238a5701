package io.tombolo.stream;

import io.tombolo.cluster.Cluster;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.kafka.Connection;
import io.tombolo.kafka.EpochLog;
import io.tombolo.kafka.TopicAdmin;
import io.tombolo.kafka.Topics;
import io.tombolo.keyed.EpochSettings;
import io.tombolo.keyed.InitialGraph;
import io.tombolo.keyed.Labels;
import io.tombolo.keyed.LiveGraph;
import io.tombolo.loop.EngineSettings;
import io.tombolo.loop.Loop;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * A stream job that has been submitted.
 *
 * @param run the folder of its checkpoints and savepoints
 * @param resumedFrom the state that it started from
 */
record StreamJob(JobClient client, Topics topics, String run, Optional<String> resumedFrom) {
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
    private static final Duration LONGEST_EPOCH = Duration.ofHours(1);
    private static final Duration STOP_PATIENCE = Duration.ofMinutes(2);
    private static final int RESTARTS_IN_A_ROW = 10;

    static Connection connection(Settings settings) {
        return new Connection(settings.get(StreamOptions.BOOTSTRAP), settings.pairs(StreamOptions.KAFKA));
    }

    static StreamJob start(Settings settings, Cluster cluster, Callable<InitialGraph> initial) throws Exception {
        String input = settings.get(StreamOptions.TOPIC);
        Topics topics =
                new Topics(input, settings.find(StreamOptions.OUTPUT_PREFIX).orElse(input));
        Connection connection = connection(settings);
        Configuration defaults = defaults(settings.get(StreamOptions.BATCH_INTERVAL));
        StateFolder states = new StateFolder(settings.get(StreamOptions.STATE_DIR));
        Optional<String> named = settings.find(StreamOptions.FROM_SAVEPOINT);
        Optional<String> state = named.isPresent() ? Optional.of(StateFolder.savepoint(named.get())) : states.newest();
        state.ifPresent(path -> defaults.set(StateRecoveryOptions.SAVEPOINT_PATH, path));

        StreamExecutionEnvironment environment = cluster.environment(defaults);
        if (environment.getParallelism() > LiveGraph.MAX_PARALLELISM) {
            throw new UsageException(
                    "A stream has at most " + LiveGraph.MAX_PARALLELISM + " tasks. Lower --parallelism.");
        }
        // Flink's own tools may name a state too, as 'flink run -s' does.
        Optional<String> resumedFrom = environment.getConfiguration().getOptional(StateRecoveryOptions.SAVEPOINT_PATH);
        try (TopicAdmin admin = new TopicAdmin(connection)) {
            admin.createMissing(topics);
        }
        if (resumedFrom.isEmpty()) {
            refuseUsedTopics(connection, topics, settings);
        }
        InitialGraph first = resumedFrom.isEmpty() ? initial.call() : InitialGraph.EMPTY;
        String run = states.newRun();
        environment.configure(required(run));
        EngineSettings engine = new EngineSettings(
                settings.find(EngineOptions.SPACE).orElse(0L),
                settings.get(EngineOptions.SEED),
                0,
                cluster.scratchFolder().orElse(null));
        EpochSettings epochs = new EpochSettings(
                settings.get(StreamOptions.LABELS).equals("min") ? Labels.MIN : Labels.STABLE,
                settings.find(StreamOptions.SEARCH_BUDGET).orElse(null));
        StreamTopology.build(environment, connection, topics, engine, epochs, first);
        return new StreamJob(cluster.submit(environment, "tombolo stream " + input), topics, run, resumedFrom);
    }

    /** Completes when the job ends, which it does by itself only on failing. */
    CompletableFuture<?> end() {
        return client.getJobExecutionResult();
    }

    /** Returns the savepoint's path. */
    String stopWithSavepoint() throws InterruptedException, ExecutionException {
        long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
        CompletableFuture<?> end = end();
        while (true) {
            try {
                return StateFolder.display(client.stopWithSavepoint(false, run, SavepointFormatType.NATIVE)
                        .get());
            } catch (ExecutionException refused) {
                // Flink takes no savepoint while tasks are starting or restarting.
                if (end.isCompletedExceptionally()) {
                    end.get();
                }
                if (end.isDone() || System.nanoTime() > deadline) {
                    throw refused;
                }
                Thread.sleep(200);
            }
        }
    }

    /** An empty graph knows nothing of what the topics hold, so it would repeat some changes and never undo others. */
    private static void refuseUsedTopics(Connection connection, Topics topics, Settings settings) throws IOException {
        if (EpochLog.lastEpoch(connection, topics) > 0) {
            throw new UsageException(topics.epochs() + " holds the epochs of an earlier job, whose state is not in "
                    + settings.get(StreamOptions.STATE_DIR)
                    + ". Give that job's --state-dir or --from-savepoint, or a new --output-prefix.");
        }
    }

    private static Configuration defaults(Duration interval) {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0) {
            throw new UsageException("--batch-interval must be at least " + SHORTEST_INTERVAL.toMillis() + "ms.");
        }
        Configuration defaults = new Configuration()
                .set(CheckpointingOptions.CHECKPOINTING_INTERVAL, interval)
                // After a long epoch, leave time to read before the next.
                .set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, interval.dividedBy(2))
                .set(CheckpointingOptions.CHECKPOINTING_TIMEOUT, LONGEST_EPOCH)
                .set(RestartStrategyOptions.RESTART_STRATEGY, "exponential-delay")
                .set(RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS, RESTARTS_IN_A_ROW)
                .set(
                        RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_RESET_BACKOFF_THRESHOLD,
                        Duration.ofMinutes(10));
        LiveGraph.tune(defaults);
        return defaults;
    }

    /** What the guarantees rest on, whatever the user's Flink options say. */
    private static Configuration required(String run) {
        Configuration required = new Configuration()
                .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, run)
                .set(CheckpointingOptions.SAVEPOINT_DIRECTORY, run)
                .set(CheckpointingOptions.CHECKPOINT_STORAGE, "filesystem")
                .set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE)
                .set(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS, 1)
                .set(
                        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
        Loop.configure(required);
        LiveGraph.require(required);
        return required;
    }
}
