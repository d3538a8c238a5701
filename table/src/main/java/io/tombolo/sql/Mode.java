package io.tombolo.sql;

import io.tombolo.keyed.LiveGraph;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.table.planner.utils.InternalConfigOptions;

/** The ways to run a statement. Each takes inputs that those before it refuse. */
enum Mode {
    /** For inputs that end and are insert-only. Flink's batch planner makes every result final. */
    BATCH,
    /** For inputs that end, of which some are changelogs. */
    BOUNDED,
    LIVE;

    /** The options that the mode needs, which override the user's. */
    Configuration required(ReadableConfig given) {
        Configuration required = new Configuration()
                .set(
                        ExecutionOptions.RUNTIME_MODE,
                        this == BATCH ? RuntimeExecutionMode.BATCH : RuntimeExecutionMode.STREAMING);
        switch (this) {
            case BATCH ->
                required.set(
                        JobManagerOptions.SCHEDULER,
                        given.getOptional(JobManagerOptions.SCHEDULER).orElse(JobManagerOptions.SchedulerType.Default));
            case BOUNDED ->
                required.set(StateBackendOptions.STATE_BACKEND, "rocksdb")
                        .set(InternalConfigOptions.TABLE_EXEC_NON_TEMPORAL_SORT_ENABLED, true);
            case LIVE -> LiveGraph.require(required);
        }
        return required;
    }
}
