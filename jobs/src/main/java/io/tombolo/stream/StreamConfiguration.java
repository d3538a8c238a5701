package io.tombolo.stream;

import io.tombolo.config.UsageException;
import io.tombolo.keyed.LiveGraph;
import io.tombolo.loop.Loop;
import java.time.Duration;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.core.execution.RecoveryClaimMode;

/** The Flink options of a job that never ends. */
public final class StreamConfiguration {
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
    private static final Duration LONGEST_EPOCH = Duration.ofHours(1);
    private static final Duration LONGEST_BACKOFF = Duration.ofSeconds(10);

    private StreamConfiguration() {}

    /** Gives the defaults, which the user's Flink options may override. */
    public static Configuration defaults(Duration interval) {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0) {
            throw new UsageException("--batch-interval must be at least " + SHORTEST_INTERVAL.toMillis() + "ms.");
        }
        Configuration defaults = new Configuration()
                .set(CheckpointingOptions.CHECKPOINTING_INTERVAL, interval)
                // After a long epoch, leave time to read before the next.
                .set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, interval.dividedBy(2))
                .set(CheckpointingOptions.CHECKPOINTING_TIMEOUT, LONGEST_EPOCH)
                // No operator changes a record, so none needs a copy.
                .set(PipelineOptions.OBJECT_REUSE, true)
                // Flink restarts without end. The watchdog ends a job whose restarts lead nowhere.
                .set(RestartStrategyOptions.RESTART_STRATEGY, "exponential-delay")
                .set(RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS, Integer.MAX_VALUE)
                .set(RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_MAX_BACKOFF, LONGEST_BACKOFF)
                .set(
                        RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_RESET_BACKOFF_THRESHOLD,
                        Duration.ofMinutes(1));
        LiveGraph.tune(defaults);
        return defaults;
    }

    /** Gives the options that the guarantees need, which override the user's. */
    static Configuration required(String run) {
        Configuration required = new Configuration()
                .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, run)
                .set(CheckpointingOptions.SAVEPOINT_DIRECTORY, run)
                // Cleaning up relies on this layout, and on a first checkpoint that borrows no file.
                .set(CheckpointingOptions.CREATE_CHECKPOINT_SUB_DIR, true)
                .set(StateRecoveryOptions.RESTORE_MODE, RecoveryClaimMode.NO_CLAIM)
                // SavedState reads operator state as it lies.
                .set(ExecutionOptions.SNAPSHOT_COMPRESSION, false)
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
