package io.tombolo.stream;

import io.tombolo.cluster.Cluster;
import io.tombolo.config.Settings;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.keyed.LiveGraph;
import io.tombolo.stream.state.FolderKeeper;
import io.tombolo.stream.state.FolderLock;
import io.tombolo.stream.state.SavedState;
import io.tombolo.stream.state.StateFolder;
import io.tombolo.stream.state.StopSavepoints;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.PipelineOptionsInternal;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.slf4j.LoggerFactory;

/** One start of a live job on its state folder: the lock, the state that it resumes, and the savepoint of its stop. */
public final class StateRun implements Closeable {
    private static final Duration STOP_PATIENCE = Duration.ofMinutes(2);

    /** What Flink's Kubernetes operator gives for a path when high availability is to name the checkpoint. */
    private static final String LAST_STATE = "KUBERNETES_OPERATOR_LAST_STATE";

    private final StateFolder states;
    private final FolderLock lock;
    private final boolean beats;
    private final long keptSavepoints;
    private final Optional<SavedState> named;
    private final Optional<SavedState> resumed;
    private long run;

    private StateRun(StateFolder states, FolderLock lock, Settings settings, Cluster cluster, ReadableConfig flink)
            throws IOException {
        this.states = states;
        this.lock = lock;
        beats = cluster.kind() != Cluster.Kind.EMBEDDED || !lock.isLocal();
        keptSavepoints = settings.find(StreamOptions.KEEP_SAVEPOINTS).orElse(Long.MAX_VALUE);
        // Flink's own tools may name a state too, as 'flink run -s' does.
        Optional<String> path = flink.getOptional(StateRecoveryOptions.SAVEPOINT_PATH)
                .or(() -> settings.find(StreamOptions.FROM_SAVEPOINT));
        boolean lastState = path.equals(Optional.of(LAST_STATE));
        named = path.isPresent() && !lastState ? Optional.of(new SavedState(path.get())) : Optional.empty();
        resumed = named.isPresent() ? named : states.newest();
        if (lastState && resumed.isEmpty()) {
            throw new UsageException("This is a last-state upgrade, but " + StateFolder.display(states.root())
                    + " holds no state. Give the --state-dir that the job had before.");
        }
        if (flink.get(CoreOptions.DEFAULT_PARALLELISM) > LiveGraph.MAX_PARALLELISM) {
            throw new UsageException(
                    "A stream has at most " + LiveGraph.MAX_PARALLELISM + " tasks. Lower --parallelism.");
        }
    }

    /** Locks the folder until this is closed, and finds the state to resume. */
    public static StateRun open(String folder, Settings settings, Cluster cluster)
            throws IOException, InterruptedException {
        StateFolder states = new StateFolder(folder);
        ReadableConfig flink = cluster.environment(new Configuration()).getConfiguration();
        FolderLock lock = FolderLock.take(states, flink.getOptional(PipelineOptionsInternal.PIPELINE_FIXED_JOB_ID));
        try {
            return new StateRun(states, lock, settings, cluster, flink);
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    public Optional<SavedState> resumed() {
        return resumed;
    }

    /** Whether the user has named the state to resume. */
    boolean isNamed() {
        return named.isPresent();
    }

    /** Makes this run's folder, and gives the options that the job must have. Call it once nothing can be refused. */
    public Configuration begin() {
        run = states.newRun(named);
        Configuration required = StreamConfiguration.required(states.uri(run));
        // Flink goes by this path only if high availability holds no checkpoint of the job.
        resumed.ifPresent(state -> required.set(StateRecoveryOptions.SAVEPOINT_PATH, state.uri()));
        return required;
    }

    /** For the job of a run that has begun. */
    public <T> FolderKeeper<T> keeper() {
        return new FolderKeeper<>(states, run, beats);
    }

    /** Returns the savepoint's path. */
    public String stopWithSavepoint(JobClient job) throws InterruptedException, ExecutionException {
        String savepoint = stop(job);
        try {
            StopSavepoints.add(savepoint);
            StopSavepoints.keepNewest(keptSavepoints, states, run);
        } catch (IOException failure) {
            // The savepoint is whole, and its path must still be printed.
            LoggerFactory.getLogger(StateRun.class)
                    .warn("Could not apply --keep-savepoints in {}.", states.root(), failure);
        }
        return savepoint;
    }

    private String stop(JobClient job) throws InterruptedException, ExecutionException {
        long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
        CompletableFuture<?> end = job.getJobExecutionResult();
        while (true) {
            try {
                return StateFolder.display(job.stopWithSavepoint(false, states.uri(run), SavepointFormatType.NATIVE)
                        .get());
            } catch (ExecutionException refused) {
                // Flink takes no savepoint while tasks are starting or restarting.
                if (end.isCompletedExceptionally()) {
                    end.get();
                }
                if (end.isDone() || System.nanoTime() > deadline) {
                    throw new UncheckedIOException(
                            "the job was not running, so it took no savepoint. Nothing is lost: the same command resumes from its last checkpoint.",
                            new IOException(refused));
                }
                Thread.sleep(200);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
