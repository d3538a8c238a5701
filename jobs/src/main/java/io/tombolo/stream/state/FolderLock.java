package io.tombolo.stream.state;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.config.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second job out of a state folder, by two means that both end with their owner.
 *
 * <p>The command holds the operating system's lock on a local folder. A job that may outlive its command, or whose
 * folder is not local, also keeps changing a heartbeat file, which a newcomer watches for a while.
 */
public final class FolderLock implements Closeable {
    static final Duration BEAT = Duration.ofSeconds(1);

    private static final int BEATS_TO_WATCH = 5;

    private final @Nullable FileChannel file;

    private FolderLock(@Nullable FileChannel file) {
        this.file = file;
    }

    /** Locks the folder for a new job, whose id is given if Flink has already fixed it. */
    public static FolderLock take(StateFolder folder, Optional<String> jobId) throws InterruptedException {
        try {
            Optional<String> local = FlinkFiles.localPath(folder.root());
            FolderLock lock = new FolderLock(
                    local.isEmpty()
                            ? null
                            : FileChannel.open(
                                    Path.of(local.get(), "lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            boolean free = false;
            try {
                free = lock.tryLock() && !beats(heartbeat(folder), jobId);
            } finally {
                if (!free) {
                    lock.close();
                }
            }
            if (!free) {
                throw new UsageException(
                        "Another job is running on " + StateFolder.display(folder.root())
                                + ". Stop it first, or give this one its own --state-dir, and its own --output-prefix or sinks.");
            }
            return lock;
        } catch (IOException e) {
            throw StateFolder.unusable(folder.root(), e);
        }
    }

    static String heartbeat(StateFolder folder) {
        return folder.root() + "/heartbeat";
    }

    public boolean isLocal() {
        return file != null;
    }

    private boolean tryLock() throws IOException {
        try {
            return file == null || file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static boolean beats(String heartbeat, Optional<String> jobId) throws IOException, InterruptedException {
        Optional<String> first = StateFolder.read(heartbeat);

        if (first.isEmpty() || isOwn(first, jobId)) {
            return false;
        }
        for (int beat = 0; beat < BEATS_TO_WATCH; beat++) {
            Thread.sleep(BEAT.toMillis());
            Optional<String> now = StateFolder.read(heartbeat);
            // An empty file is one that is being written.
            if (!now.equals(first) && !now.equals(Optional.of(""))) {
                return now.isPresent() && !isOwn(now, jobId);
            }
        }
        new FlinkFiles().delete(heartbeat);
        return false;
    }

    /** After a last-state upgrade the job keeps its id, and its old tasks send heartbeats for a while. */
    private static boolean isOwn(Optional<String> beat, Optional<String> jobId) {
        return jobId.isPresent() && beat.orElse("").startsWith(jobId.get());
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
