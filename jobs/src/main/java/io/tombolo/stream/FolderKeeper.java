package io.tombolo.stream;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.keyed.Epoch;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.util.concurrent.ExecutorThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after the state folder from inside the job, since the command may be gone: it cleans up earlier runs, and gives
 * the heartbeat of {@link FolderLock}. Epochs pass through it untouched.
 */
final class FolderKeeper extends RichMapFunction<Epoch, Epoch> implements CheckpointListener {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger(FolderKeeper.class);

    private final StateFolder folder;
    private final long run;
    private final boolean beats;
    private transient @Nullable ScheduledExecutorService chores;
    private transient volatile boolean checkpointed;
    private transient boolean cleaned;

    FolderKeeper(StateFolder folder, long run, boolean beats) {
        this.folder = folder;
        this.run = run;
        this.beats = beats;
    }

    @Override
    public void open(OpenContext context) {
        if (getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() == 0) {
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
    public Epoch map(Epoch epoch) {
        return epoch;
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) {
        checkpointed = true;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        if (chores != null) {
            chores.shutdown();
            if (beats && chores.awaitTermination(FolderLock.BEAT.toMillis(), TimeUnit.MILLISECONDS)) {
                new FlinkFiles().delete(FolderLock.heartbeat(folder));
            }
        }
    }

    private void cleanUp() {
        if (checkpointed && !cleaned) {
            checkpointed = false;
            try {
                cleaned = folder.cleanUpBefore(run);
            } catch (IOException failure) {
                LOG.warn("Could not delete earlier checkpoints in {}.", folder.root(), failure);
            }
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
