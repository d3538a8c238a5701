package io.tombolo.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The folder that {@code --state-dir} names. Each start gets the next run, because checkpoint ids go back when an older
 * savepoint is restored, and clocks may too.
 *
 * <pre>
 * lock, heartbeat                 see {@link FolderLock}
 * run-N/start                     the path of the state that was named for this run, if one was
 * run-N/JOB/chk-ID/_metadata
 * run-N/JOB/keep                  present if a user has named this checkpoint
 * run-N/savepoint-.../_metadata
 * </pre>
 */
final class StateFolder implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String RUN = "run-";
    private static final String START = "/start";
    private static final String KEEP = "/keep";
    private static final String JOB = "[0-9a-f]{32}";
    private static final FileStore FILES = new FlinkFiles();

    private final String root;

    StateFolder(String folder) {
        try {
            FILES.mkdirs(folder);
            FileStore.Entry found = FILES.status(folder);
            // An object store has no empty folders.
            root = found != null ? found.path() : folder.replaceFirst("/+$", "");
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    String root() {
        return root;
    }

    /** The newest complete checkpoint or savepoint. A run that ended before it had one counts as where it began. */
    Optional<SavedState> newest() throws IOException {
        for (String run : runs().descendingMap().values()) {
            List<SavedState> states = new ArrayList<>();
            for (String state : completeStates(run)) {
                states.add(new SavedState(state));
            }
            if (!states.isEmpty()) {
                return states.stream().max(Comparator.comparingLong(SavedState::checkpointId));
            }
            Optional<String> start = read(run + START);
            if (start.isPresent() && !start.get().isEmpty() && SavedState.isComplete(start.get())) {
                return Optional.of(new SavedState(start.get()));
            }
        }
        return Optional.empty();
    }

    /** Makes the folder for this start's checkpoints and savepoints, and returns its number. */
    long newRun(Optional<SavedState> named) {
        try {
            NavigableMap<Long, String> runs = runs();
            long run = runs.isEmpty() ? 1 : runs.lastKey() + 1;
            FILES.mkdirs(path(run));
            if (named.isPresent()) {
                keepIfCheckpoint(named.get());
                write(path(run) + START, named.get().folder());
            }
            return run;
        } catch (IOException e) {
            throw unusable(root, e);
        }
    }

    String uri(long run) {
        return uri(path(run));
    }

    /**
     * Deletes the checkpoints of earlier runs, provided that this run has one. A run's first checkpoint is a full one, so
     * it shares no file with them. Savepoints stay, and so does whatever else a user has put there.
     *
     * @return whether it had one
     */
    boolean cleanUpBefore(long run) throws IOException {
        if (completeStates(path(run)).stream().noneMatch(state -> state.matches(".*/chk-\\d+/?"))) {
            return false;
        }
        for (String earlier : runs().headMap(run).values()) {
            for (FileStore.Entry child : folders(earlier)) {
                if (child.name().matches(JOB) && FILES.status(child.path() + KEEP) == null) {
                    FILES.delete(child.path());
                }
            }
            FILES.delete(earlier + START);
            if (children(earlier).isEmpty()) {
                FILES.delete(earlier);
            }
        }
        return true;
    }

    /** A state's place as users write it. */
    static String display(String uri) {
        return FlinkFiles.localPath(uri).orElse(uri);
    }

    /** Flink wants a scheme, and its paths are not percent-encoded. */
    static String uri(String absolute) {
        return absolute.startsWith("/") ? "file://" + absolute : absolute;
    }

    static Optional<String> read(String file) throws IOException {
        if (FILES.status(file) == null) {
            return Optional.empty();
        }
        try (InputStream in = FILES.open(file, 0)) {
            return Optional.of(new String(in.readAllBytes(), UTF_8));
        }
    }

    static void write(String file, String text) throws IOException {
        try (OutputStream out = FILES.create(file)) {
            out.write(text.getBytes(UTF_8));
        }
    }

    static UsageException unusable(String folder, IOException cause) {
        return new UsageException("Cannot use " + folder + " (" + cause + "). Give --state-dir a writable folder.");
    }

    /** A checkpoint's files lie all over its job's folder. */
    private void keepIfCheckpoint(SavedState named) throws IOException {
        String state = FILES.target(named.folder());
        for (String run : runs().values()) {
            for (FileStore.Entry job : folders(run)) {
                if (job.name().matches(JOB) && state.startsWith(FILES.target(job.path()))) {
                    write(job.path() + KEEP, "");
                }
            }
        }
    }

    private String path(long run) {
        return root + "/" + RUN + run;
    }

    private NavigableMap<Long, String> runs() throws IOException {
        NavigableMap<Long, String> runs = new TreeMap<>();
        for (FileStore.Entry child : folders(root)) {
            if (child.name().matches(RUN + "\\d{1,18}")) {
                runs.put(Long.parseLong(child.name().substring(RUN.length())), child.path());
            }
        }
        return runs;
    }

    private static List<String> completeStates(String run) throws IOException {
        List<FileStore.Entry> candidates = new ArrayList<>();
        for (FileStore.Entry child : folders(run)) {
            candidates.addAll(child.name().matches(JOB) ? folders(child.path()) : List.of(child));
        }
        List<String> states = new ArrayList<>();
        for (FileStore.Entry candidate : candidates) {
            if (SavedState.isComplete(candidate.path())) {
                states.add(candidate.path());
            }
        }
        return states;
    }

    private static List<FileStore.Entry> folders(String parent) throws IOException {
        return children(parent).stream().filter(FileStore.Entry::isFolder).toList();
    }

    private static List<FileStore.Entry> children(String folder) throws IOException {
        return FILES.status(folder) == null ? List.of() : FILES.list(folder);
    }
}
