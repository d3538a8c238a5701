package io.tombolo.loop;

import java.util.Locale;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.streaming.api.environment.CheckpointConfig;

/** Refuses the job-wide settings under which a loop would hang or lose data. They are the user's, so none is changed. */
public final class Requirements {
    private static final String IN_TIME = ", before the graph is added.";

    private final String loop;
    private final Configuration job;

    /** Refuses at once a cluster that no loop can work on. */
    Requirements(String loop, Configuration job) {
        this.loop = loop;
        this.job = job;
        defaultScheduler();
    }

    /** A setting that a loop cannot work under. The message gives the cure. */
    public static final class Unmet extends IllegalStateException {
        private static final long serialVersionUID = 1;

        private Unmet(String message) {
            super(message);
        }
    }

    /** Batch mode has no checkpoints, and the automatic mode may choose it. */
    public void streamingMode() {
        require(
                job.get(ExecutionOptions.RUNTIME_MODE) == RuntimeExecutionMode.STREAMING,
                "streaming mode, even for bounded input",
                ExecutionOptions.RUNTIME_MODE,
                "STREAMING");
    }

    /** Batch mode will do too, if its scheduler starts stages together that are joined by pipelines. */
    void streamingModeOrPipelines() {
        if (job.get(ExecutionOptions.RUNTIME_MODE) != RuntimeExecutionMode.BATCH) {
            streamingMode();
        } else if (job.getOptional(JobManagerOptions.SCHEDULER).isEmpty()) {
            throw refusal(
                    "its stages to run together",
                    "Set " + ExecutionOptions.RUNTIME_MODE.key() + " to STREAMING, or "
                            + JobManagerOptions.SCHEDULER.key() + " to Default, in the job's configuration" + IN_TIME);
        }
    }

    /** The others change the number of tasks between attempts, which share their part files. */
    private void defaultScheduler() {
        String need = "Flink's default scheduler, which keeps the parallelism that it is given";
        if (job.getOptional(JobManagerOptions.SCHEDULER_MODE).isPresent()) {
            throw refusal(
                    need, "Remove " + JobManagerOptions.SCHEDULER_MODE.key() + " from the cluster's configuration.");
        }
        if (job.get(JobManagerOptions.SCHEDULER) == JobManagerOptions.SchedulerType.Adaptive
                || job.get(JobManagerOptions.SCHEDULER) == JobManagerOptions.SchedulerType.AdaptiveBatch) {
            throw refusal(
                    need, "Set " + JobManagerOptions.SCHEDULER.key() + " to Default in the cluster's configuration.");
        }
    }

    /** For rounds at the end of input. A barrier that only some tasks have passed on would hold up their frames. */
    public void noCheckpoints() {
        if (takesCheckpoints()) {
            throw refusal(
                    "a job without checkpoints",
                    "Call getCheckpointConfig().disableCheckpointing() on the environment" + IN_TIME);
        }
    }

    /** For rounds before each barrier. Frames in flight belong to no checkpoint. */
    public void alignedCheckpoints() {
        require(
                takesCheckpoints(),
                "checkpoints, at which it applies its updates",
                CheckpointingOptions.CHECKPOINTING_INTERVAL,
                "a time such as 1s");
        require(
                !job.get(CheckpointingOptions.ENABLE_UNALIGNED),
                "aligned checkpoints",
                CheckpointingOptions.ENABLE_UNALIGNED,
                "false");
        require(
                job.get(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE) == CheckpointingMode.EXACTLY_ONCE,
                "aligned checkpoints",
                CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE,
                "EXACTLY_ONCE");
        require(
                job.get(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS) == 1,
                "one checkpoint at a time",
                CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS,
                "1");
    }

    /** The backend may be named by its factory's class. */
    public void rocksDb() {
        require(
                job.get(StateBackendOptions.STATE_BACKEND)
                        .toLowerCase(Locale.ROOT)
                        .contains("rocksdb"),
                "its state in RocksDB",
                StateBackendOptions.STATE_BACKEND,
                "rocksdb");
    }

    private boolean takesCheckpoints() {
        return new CheckpointConfig(job).isCheckpointingEnabled();
    }

    private void require(boolean met, String need, ConfigOption<?> option, String value) {
        if (!met) {
            throw refusal(need, "Set " + option.key() + " to " + value + " in the job's configuration" + IN_TIME);
        }
    }

    private Unmet refusal(String need, String cure) {
        return new Unmet("Tombolo's '" + loop + "' needs " + need + ". " + cure);
    }
}
