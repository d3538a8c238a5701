package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A new local folder under {@code --work-dir}, which goes away on closing or with the process. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Cleanup cleanup;

    private Scratch(Path folder) {
        this.folder = folder;
        cleanup = Cleanup.register(() -> new LocalFiles().delete(folder.toString()));
    }

    public static Scratch create(Settings settings) {
        String parent = settings.find(EngineOptions.WORK_DIR).orElse(System.getProperty("java.io.tmpdir"));
        String local = FlinkFiles.localPath(parent)
                .orElseThrow(() -> new UsageException(parent + " is not local. Give --work-dir a folder on a disk."));
        try {
            Path folder = Path.of(local).toAbsolutePath();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new Scratch(Files.createTempDirectory(folder, "tombolo-").toRealPath());
        } catch (IOException e) {
            throw new UsageException(
                    "Cannot write in " + parent + " (" + e + "). Give --work-dir a folder that you may write to.");
        }
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() {
        cleanup.close();
    }
}
