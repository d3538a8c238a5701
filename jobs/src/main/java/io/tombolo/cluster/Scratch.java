package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * A new local folder under {@code --work-dir}, which goes away on closing or with the process. Its owner holds the
 * operating system's lock on a file beside it, so the next run can tell what a killed process left, and remove it.
 */
public final class Scratch implements AutoCloseable {
    private static final String PREFIX = "tombolo-scratch-";
    private static final String OWN_PREFIX = PREFIX + ProcessHandle.current().pid() + "-"
            + ProcessHandle.current()
                    .info()
                    .startInstant()
                    .orElse(Instant.EPOCH)
                    .toEpochMilli() + "-";
    private static final String LOCK = "lock";
    private static final String FILES = "files";

    private final Path root;
    private final Cleanup cleanup;

    private Scratch(Path root) throws IOException {
        this.root = root;
        Files.createDirectory(root.resolve(FILES));
        FileChannel lock = lock(root);
        cleanup = Cleanup.register(() -> {
            try (lock) {
                new LocalFiles().delete(root.resolve(FILES).toString());
            }
            remove(root);
        });
    }

    public static Scratch create(Settings settings) {
        String parent = localWorkDir(settings).orElse(System.getProperty("java.io.tmpdir"));
        try {
            Path folder = Path.of(parent).toAbsolutePath();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Scratch scratch =
                    new Scratch(Files.createTempDirectory(folder, OWN_PREFIX).toRealPath());
            scratch.removeAbandoned(folder);
            return scratch;
        } catch (IOException e) {
            throw new UsageException(
                    "Cannot write in " + parent + " (" + e + "). Give --work-dir a folder that you may write to.");
        }
    }

    /** The work folder, unless it is on a file system that can hold only snapshots. */
    public static Optional<String> localWorkDir(Settings settings) {
        return settings.find(EngineOptions.WORK_DIR).flatMap(FlinkFiles::localPath);
    }

    public Path folder() {
        return root.resolve(FILES);
    }

    @Override
    public void close() {
        cleanup.close();
    }

    /** The file gets its name only once it is locked, so nobody takes a folder in the making for an abandoned one. */
    private static FileChannel lock(Path root) throws IOException {
        Path unlocked = root.resolve("unlocked");
        FileChannel file = FileChannel.open(unlocked, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            if (file.tryLock() != null) {
                Files.move(unlocked, root.resolve(LOCK));
            }
        } catch (IOException noLocksHere) {
            LoggerFactory.getLogger(Scratch.class).warn("If this process is killed, {} will stay.", root, noLocksHere);
        }
        return file;
    }

    private void removeAbandoned(Path parent) {
        try (DirectoryStream<Path> all = Files.newDirectoryStream(parent)) {
            for (Path other : all) {
                String name = other.getFileName().toString();
                // Merely closing one of this process's own lock files would release its lock.
                if (name.startsWith(PREFIX) && !name.startsWith(OWN_PREFIX) && isAbandoned(other)) {
                    remove(other);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LoggerFactory.getLogger(Scratch.class).warn("Could not remove what earlier runs left in {}.", parent, e);
        }
    }

    private boolean isAbandoned(Path other) {
        try {
            if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(other).equals(Files.getOwner(root))) {
                return false;
            }
            try (FileChannel file = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                return file.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException unknown) {
            return false;
        }
    }

    /** The lock file goes last, so that a removal that is cut short is taken up again. */
    private static void remove(Path root) throws IOException {
        new LocalFiles().delete(root.resolve(FILES).toString());
        new LocalFiles().delete(root.toString());
    }
}
