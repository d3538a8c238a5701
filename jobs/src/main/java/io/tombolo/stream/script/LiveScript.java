package io.tombolo.stream.script;

import io.tombolo.cluster.Jobs;
import io.tombolo.config.UsageException;
import io.tombolo.sql.Diagnosis;
import io.tombolo.sql.Plan;
import io.tombolo.sql.RowPrinter;
import io.tombolo.sql.ScriptException;
import io.tombolo.stream.StateRun;
import io.tombolo.stream.state.SavedState;
import io.tombolo.stream.watch.RestartWatch;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.streaming.api.datastream.DataStream;

/** The job of a script's statements that never end, while the command follows it. */
public final class LiveScript {
    private static final long BETWEEN_LOOKS_MILLIS = 500;

    private final Plan plan;
    private final String watchUid;
    private final JobClient job;
    private final CompletableFuture<Void> end = new CompletableFuture<>();

    public LiveScript(Plan plan, String fingerprint, StateRun run, ClusterHost host) throws Exception {
        this.plan = plan;
        watchUid = watchUid(fingerprint);
        job = host.submitLasting(
                plan.environment(),
                plan.job(List.of(watch(plan.unboundedSource().orElseThrow(), run))));
    }

    /** Refuses the state of other statements. Flink would map some of it, and a new sink would lack the earlier answers. */
    public static void requireOwnState(SavedState state, Optional<String> fingerprint) {
        if (fingerprint.isEmpty() || !state.hasOperator(watchUid(fingerprint.get()))) {
            throw new UsageException("The state in " + state.folder()
                    + " was made by other statements, tables or views. Run the script that made it, or give this one a"
                    + " new --state-dir and empty sinks.");
        }
    }

    private static String watchUid(String fingerprint) {
        return "script-" + fingerprint;
    }

    /** Beside a source that never ends, since it must last as long as the job. */
    private <T> Transformation<T> watch(Transformation<T> source, StateRun run) {
        return new DataStream<>(plan.environment(), source)
                .transform("state folder", source.getOutputType(), RestartWatch.around(run.<T>keeper()))
                .setParallelism(source.getParallelism())
                .uid(watchUid)
                .getTransformation();
    }

    public JobClient job() {
        return job;
    }

    /** Prints the SELECT's rows and tells of restarts. The result completes when the job, or either of those, has ended. */
    public CompletableFuture<?> follow(OutputStream out, Consumer<String> tell) {
        inBackground("tombolo-restarts", () -> {
            tellOfRestarts(tell);
            return job.getJobExecutionResult().get();
        });
        Optional<RowPrinter> printer = plan.printer();
        if (printer.isPresent()) {
            inBackground("tombolo-select", () -> {
                printer.get().print(job, out);
                return job.getJobExecutionResult().get();
            });
        }
        return end;
    }

    private void inBackground(String name, Callable<?> work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.call();
                        end.complete(null);
                    } catch (Exception failure) {
                        giveUp(failure);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    /** The first failure counts, since cancelling the job makes the other thread fail too. */
    private synchronized void giveUp(Exception failure) {
        try {
            Jobs.cancel(job);
        } catch (Exception stillRunning) {
            failure.addSuppressed(stillRunning);
        }
        end.completeExceptionally(
                failure instanceof ScriptException
                        ? failure
                        : Diagnosis.ofJob(failure, plan.statements().get(0)));
    }

    private void tellOfRestarts(Consumer<String> tell) throws InterruptedException {
        CompletableFuture<?> result = job.getJobExecutionResult();
        long told = 0;
        boolean troubled = false;
        while (!result.isDone()) {
            Thread.sleep(BETWEEN_LOOKS_MILLIS);
            RestartWatch.Restarts restarts;
            try {
                restarts = (RestartWatch.Restarts) ((CoordinationRequestGateway) job)
                        .sendCoordinationRequest(watchUid, new RestartWatch.Request())
                        .get();
            } catch (ExecutionException startingOrEnding) {
                continue;
            }
            Throwable cause = restarts.cause();
            if (cause == null && troubled) {
                tell.accept("The job is running again.");
            } else if (cause != null && restarts.count() != told) {
                // No restart gets past a bad row.
                Optional<ScriptException> mistake =
                        Diagnosis.ofBadInput(cause, plan.statements().get(0));
                if (mistake.isPresent()) {
                    throw mistake.get();
                }
                tell.accept("The job restarts from its last checkpoint: " + restarts.reason() + ".");
            }
            told = restarts.count();
            troubled = cause != null;
        }
    }
}
