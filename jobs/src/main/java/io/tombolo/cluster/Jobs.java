package io.tombolo.cluster;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.core.execution.JobClient;

/** Ends submitted jobs. */
public final class Jobs {
    private static final int CANCEL_SECONDS = 5;

    private Jobs() {}

    /** Cancels a job unless it has ended, and waits a few seconds for its tasks to stop. */
    public static void cancel(JobClient job) throws InterruptedException, ExecutionException, TimeoutException {
        CompletableFuture<?> end = job.getJobExecutionResult().handle((result, failure) -> true);
        if (!end.isDone()) {
            job.cancel()
                    .exceptionally(endedMeanwhile -> null)
                    .thenCompose(asked -> end)
                    .get(CANCEL_SECONDS, TimeUnit.SECONDS);
        }
    }
}
