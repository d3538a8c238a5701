package io.tombolo.stream.state;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.config.UsageException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.util.concurrent.ExecutorThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after the state folder from inside the job, since the command may be gone: it cleans up earlier runs, and gives
 * the heartbeat of {@link FolderLock}. Records pass through it untouched.
 */
public final class FolderKeeper<T> extends RichMapFunction<T, T> implements CheckpointListener {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger(FolderKeeper.class);

    /** Shared files can stay in use for weeks, and each look reads a checkpoint's metadata. */
    private static final long BEATS_BETWEEN_LOOKS = 60;

    private final StateFolder folder;
    private final long run;
    private final boolean beats;
    private transient @Nullable ScheduledExecutorService chores;
    private transient volatile long completed;
    private transient long completedAtLastLook;
    private transient long beatsToSkip;

    public FolderKeeper(StateFolder folder, long run, boolean beats) {
        this.folder = folder;
        this.run = run;
        this.beats = beats;
    }

    @Override
    public void open(OpenContext context) throws IOException {
        if (getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() == 0) {
            // No heartbeat keeps a newcomer out while this job waits for a JobManager or a slot.
            if (folder.isSuperseded(run)) {
                throw new SuppressRestartsException(new UsageException("A later job has taken over "
                        + StateFolder.display(folder.root())
                        + ", so this one ends. If that one is not running, start it again."));
            }
            // A thread of its own, because an epoch may hold the task's for minutes.
            chores = Executors.newScheduledThreadPool(2, new ExecutorThreadFactory("state-folder"));
            long period = FolderLock.BEAT.toMillis();
            var unusedCleaning = chores.scheduleWithFixedDelay(this::cleanUp, 0, period, TimeUnit.MILLISECONDS);
            if (beats) {
                var unusedBeating = chores.scheduleWithFixedDelay(this::beat, 0, period, TimeUnit.MILLISECONDS);
            }
        }
    }

    @Override
    public T map(T record) {
        return record;
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) {
        completed = checkpoint;
    }

    @Override
    public void close() {
        if (chores == null) {
            return;
        }
        chores.shutdown();
        // A failed task that throws here ends its whole TaskManager. A heartbeat that stays only stops changing.
        try {
            if (beats && chores.awaitTermination(FolderLock.BEAT.toMillis(), TimeUnit.MILLISECONDS)) {
                new FlinkFiles().delete(FolderLock.heartbeat(folder));
            }
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException failure) {
            LOG.warn("Could not delete the heartbeat in {}.", folder.root(), failure);
        }
    }

    private void cleanUp() {
        long checkpoint = completed;
        if (beatsToSkip-- > 0 || checkpoint == completedAtLastLook) {
            return;
        }
        completedAtLastLook = checkpoint;
        try {
            beatsToSkip = switch (folder.cleanUpBefore(run, checkpoint)) {
                case TOO_EARLY -> 0;
                case FILES_SHARED -> BEATS_BETWEEN_LOOKS;
                case DONE -> Long.MAX_VALUE;
            };
        } catch (FileNotFoundException | NoSuchFileException replaced) {
            LOG.info("Cleaning up {} waits for the next checkpoint: {}", folder.root(), replaced.toString());
        } catch (IOException failure) {
            LOG.warn("Could not delete earlier checkpoints in {}.", folder.root(), failure);
        }
    }

    private void beat() {
        try {
            StateFolder.write(
                    FolderLock.heartbeat(folder),
                    getRuntimeContext().getJobInfo().getJobId() + " " + UUID.randomUUID());
        } catch (IOException failure) {
            LOG.warn("Could not write the heartbeat in {}.", folder.root(), failure);
        }
    }
}
