package io.tombolo.stream.watch;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.runtime.checkpoint.CheckpointCoordinator;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.operators.coordination.CoordinationRequest;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestHandler;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;
import org.apache.flink.runtime.operators.coordination.OperatorCoordinator;
import org.apache.flink.runtime.operators.coordination.OperatorEvent;
import org.apache.flink.streaming.api.operators.CoordinatedOperatorFactory;
import org.apache.flink.streaming.api.operators.OneInputStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.SimpleUdfStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.StreamMap;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorParameters;
import org.apache.flink.util.SerializedThrowable;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Watchdog} of a job whose sources and sinks are the user's. From the JobManager it tells the command of each
 * restart, and ends a job whose restarts lead nowhere.
 */
@SuppressWarnings("NullAway.Init") // Flink calls start before all else that uses them.
public final class RestartWatch implements OperatorCoordinator, CoordinationRequestHandler {
    private final Context context;
    private CheckpointCoordinator checkpoints;
    private RestartBudget budget;
    private Restarts restarts = new Restarts(0, null);

    /** Asks for the {@link Restarts}. */
    public record Request() implements CoordinationRequest {}

    /** Has the last restart's cause until a checkpoint has completed after it. */
    public record Restarts(long count, @Nullable SerializedThrowable cause) implements CoordinationResponse {
        public String reason() {
            return LastFailure.describe(requireNonNull(cause));
        }
    }

    private RestartWatch(Context context) {
        this.context = context;
    }

    /** An operator that applies the function, and has a watch as its coordinator. */
    public static <T> OneInputStreamOperatorFactory<T, T> around(MapFunction<T, T> function) {
        return new Factory<>(function);
    }

    @Override
    public void start() {
        checkpoints = requireNonNull(context.getCheckpointCoordinator());
        budget = new RestartBudget(
                Duration.ofMillis(checkpoints.getCheckpointTimeout()), ChronoUnit.FOREVER.getDuration());
    }

    @Override
    public CompletableFuture<CoordinationResponse> handleCoordinationRequest(CoordinationRequest request) {
        return CompletableFuture.completedFuture(restarts);
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) {
        budget.progress();
        restarts = new Restarts(restarts.count(), null);
    }

    /** All tasks of the job fail together. */
    @Override
    public void executionAttemptFailed(int subtask, int attempt, @Nullable Throwable reason) {
        if (subtask == 0) {
            Throwable cause = LastFailure.of(checkpoints);
            restarts = new Restarts(restarts.count() + 1, new SerializedThrowable(cause));
            budget.spend(cause, Duration.ZERO, false)
                    .ifPresent(verdict -> context.failJob(new SuppressRestartsException(verdict)));
        }
    }

    @Override
    public void checkpointCoordinator(long checkpoint, CompletableFuture<byte[]> state) {
        state.complete(new byte[0]);
    }

    @Override
    public void handleEventFromOperator(int subtask, int attempt, OperatorEvent event) {}

    @Override
    public void resetToCheckpoint(long checkpoint, byte @Nullable [] state) {}

    @Override
    public void subtaskReset(int subtask, long checkpoint) {}

    @Override
    public void executionAttemptReady(int subtask, int attempt, SubtaskGateway gateway) {}

    @Override
    public void close() {}

    private record SetUp(OperatorID operator) implements Provider {
        @Override
        public OperatorID getOperatorId() {
            return operator;
        }

        @Override
        public OperatorCoordinator create(Context context) {
            return new RestartWatch(context);
        }
    }

    private static final class Factory<T> extends SimpleUdfStreamOperatorFactory<T>
            implements CoordinatedOperatorFactory<T>, OneInputStreamOperatorFactory<T, T> {
        private static final long serialVersionUID = 1;

        Factory(MapFunction<T, T> function) {
            super(new StreamMap<>(function));
        }

        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals") // Flink's signature.
        public <O extends StreamOperator<T>> O createStreamOperator(StreamOperatorParameters<T> parameters) {
            // Without a handler the task would not acknowledge checkpoints to the coordinator.
            parameters
                    .getOperatorEventDispatcher()
                    .registerEventHandler(parameters.getStreamConfig().getOperatorID(), event -> {});
            return super.createStreamOperator(parameters);
        }

        @Override
        public Provider getCoordinatorProvider(String name, OperatorID operator) {
            return new SetUp(operator);
        }
    }
}
