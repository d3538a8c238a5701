package io.tombolo.stream;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.flink.runtime.checkpoint.Checkpoints;

/**
 * The folder that {@code --state-dir} names. Each start gets the next run, because checkpoint ids go back when an older
 * savepoint is restored, and clocks may too. Flink writes a state's {@code _metadata} last, and atomically.
 *
 * <pre>
 * run-N/JOB/chk-ID/_metadata
 * run-N/savepoint-.../_metadata
 * </pre>
 */
final class StateFolder {
    private static final String RUN = "run-";
    private static final String METADATA = "/_metadata";
    private static final FileStore FILES = new FlinkFiles();

    private final String root;
    private final NavigableMap<Long, String> runs = new TreeMap<>();

    StateFolder(String folder) {
        try {
            FILES.mkdirs(folder);
            root = existing(folder).orElseThrow(() -> new IOException("it does not exist"));
            for (FileStore.Entry child : folders(root)) {
                if (child.name().matches(RUN + "\\d{1,18}")) {
                    runs.put(Long.parseLong(child.name().substring(RUN.length())), child.path());
                }
            }
        } catch (IOException e) {
            throw new UsageException("Cannot use " + folder + " (" + e + "). Give --state-dir a writable folder.");
        }
    }

    /** Checks what {@code --from-savepoint} names: a state's folder or its {@code _metadata}. */
    static String savepoint(String path) throws IOException {
        String folder = path.endsWith(METADATA) ? path.substring(0, path.length() - METADATA.length()) : path;
        if (FILES.status(folder + METADATA) == null) {
            throw new UsageException(path + " is no savepoint. Give --from-savepoint the path that a stop printed.");
        }
        checkpointId(folder);
        return uri(existing(folder).orElseThrow());
    }

    /** The newest complete checkpoint or savepoint. */
    Optional<String> newest() throws IOException {
        for (String run : runs.descendingMap().values()) {
            NavigableMap<Long, String> states = new TreeMap<>();
            for (FileStore.Entry candidate : candidates(run)) {
                if (FILES.status(candidate.path() + METADATA) != null) {
                    states.put(checkpointId(candidate.path()), candidate.path());
                }
            }
            if (!states.isEmpty()) {
                return Optional.of(uri(states.lastEntry().getValue()));
            }
        }
        return Optional.empty();
    }

    /** Makes the folder for this start's checkpoints and savepoints. */
    String newRun() {
        String run = root + "/" + RUN + (runs.isEmpty() ? 1 : runs.lastKey() + 1);
        try {
            FILES.mkdirs(run);
        } catch (IOException e) {
            throw new UsageException("Cannot write in " + root + " (" + e + "). Give --state-dir a writable folder.");
        }
        return uri(run);
    }

    /** A state's place as users write it. */
    static String display(String uri) {
        return FlinkFiles.localPath(uri).orElse(uri);
    }

    private static List<FileStore.Entry> candidates(String run) throws IOException {
        List<FileStore.Entry> candidates = new ArrayList<>();
        for (FileStore.Entry child : folders(run)) {
            candidates.add(child);
            candidates.addAll(folders(child.path()));
        }
        return candidates;
    }

    private static long checkpointId(String state) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(FILES.open(state + METADATA, 0)))) {
            return Checkpoints.loadCheckpointMetadata(in, StateFolder.class.getClassLoader(), uri(state))
                    .getCheckpointId();
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException("Cannot read the state in " + state + " (" + e
                    + "). Put back a whole copy of it, or name another with --from-savepoint.");
        }
    }

    private static List<FileStore.Entry> folders(String parent) throws IOException {
        return FILES.list(parent).stream().filter(FileStore.Entry::isFolder).toList();
    }

    private static Optional<String> existing(String path) throws IOException {
        return Optional.ofNullable(FILES.status(path)).map(FileStore.Entry::path);
    }

    /** Flink wants a scheme, and its paths are not percent-encoded. */
    private static String uri(String absolute) {
        return absolute.startsWith("/") ? "file://" + absolute : absolute;
    }
}
