package io.tombolo.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A result folder in the making: the client prepares it, each task writes a part, and the client publishes or abandons.
 *
 * <pre>
 * FOLDER/.tombolo-new-RUN/part-00000.csv   while tasks write
 * FOLDER/.tombolo-old-RUN/...              the old content, while the parts move in
 * FOLDER/part-00000.csv                    once published
 * </pre>
 */
public final class ResultFolder implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String NEW = ".tombolo-new-";
    private static final String OLD = ".tombolo-old-";

    private final String shown;
    private final String folder;
    private final boolean overwrite;
    private final boolean existed;
    private final String run = Long.toHexString(ThreadLocalRandom.current().nextLong());

    private ResultFolder(String shown, String folder, boolean overwrite, boolean existed) {
        this.shown = shown;
        this.folder = folder;
        this.overwrite = overwrite;
        this.existed = existed;
    }

    /**
     * Checks that a result may go to the folder, and makes it if it is missing.
     *
     * @param inputs the files that the job reads, as from {@link InputPlan#files()}
     */
    public static ResultFolder prepare(FileStore store, String folder, boolean overwrite, List<String> inputs) {
        try {
            FileStore.Entry found = store.status(folder);
            boolean existed = found != null;
            if (!existed) {
                store.mkdirs(folder);
                found = store.status(folder);
            }
            if (found == null || !found.isFolder()) {
                throw new BadInputException(folder + " is not a folder. Give -o a folder, for the part files.");
            }
            String path = found.path().endsWith("/") ? found.path() : found.path() + "/";
            ResultFolder result = new ResultFolder(folder, path, overwrite, existed);
            result.refuseInputs(store, inputs);
            result.refuseContent(store.list(path));
            store.mkdirs(result.staging());
            return result;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot write to " + folder + " (" + e.getMessage() + "). Give -o a folder that you may write to.");
        }
    }

    /** Starts a file, at a path within the result. A restarted task may do so again. */
    public OutputStream create(FileStore store, String name) throws IOException {
        String path = staging() + "/" + name;
        store.mkdirs(path.substring(0, path.lastIndexOf('/')));
        return store.create(path);
    }

    /** Makes the parts appear, once every task has closed its own. If that fails, the old content is put back. */
    public void publish(FileStore store) throws IOException {
        List<FileStore.Entry> parts = store.list(staging());
        List<FileStore.Entry> old = store.list(folder);
        refuseContent(old);
        String aside = folder + OLD + run;
        List<Move> moves = new ArrayList<>();
        for (FileStore.Entry entry : old) {
            if (!entry.name().equals(NEW + run)) {
                moves.add(new Move(folder + entry.name(), aside + "/" + entry.name()));
            }
        }
        if (!moves.isEmpty()) {
            store.mkdirs(aside);
        }
        for (FileStore.Entry part : parts) {
            if (!part.name().startsWith(".")) {
                moves.add(new Move(staging() + "/" + part.name(), folder + part.name()));
            }
        }
        moveAllOrNone(store, moves, aside);
        store.delete(aside);
        store.delete(staging());
    }

    /** Removes the parts that are not published, and the folder too if it was made for them. */
    public void abandon(FileStore store) throws IOException {
        store.delete(staging());
        if (!existed && store.status(folder) != null && store.list(folder).isEmpty()) {
            store.delete(folder);
        }
    }

    private record Move(String from, String to) {}

    private static void moveAllOrNone(FileStore store, List<Move> moves, String aside) throws IOException {
        int done = 0;
        try {
            for (; done < moves.size(); done++) {
                store.rename(moves.get(done).from(), moves.get(done).to());
            }
        } catch (IOException failure) {
            try {
                while (--done >= 0) {
                    store.rename(moves.get(done).to(), moves.get(done).from());
                }
                store.delete(aside);
            } catch (IOException second) {
                failure.addSuppressed(second);
            }
            throw failure;
        }
    }

    private void refuseInputs(FileStore store, List<String> inputs) throws IOException {
        for (String input : inputs) {
            FileStore.Entry entry = store.status(input);
            if (entry != null
                    && ((entry.path() + "/").startsWith(folder)
                            || store.target(entry.path()).startsWith(folder))) {
                throw new BadInputException(
                        shown + " holds the input " + input + ". Give -o another folder, so that the input is safe.");
            }
        }
    }

    /** What a killed run left unpublished is not content. */
    private void refuseContent(List<FileStore.Entry> entries) {
        for (FileStore.Entry entry : entries) {
            if (!overwrite && !entry.name().startsWith(NEW)) {
                throw new BadInputException(shown
                        + " is not empty. Give -o another folder, or add --overwrite to replace all that is in it.");
            }
        }
    }

    private String staging() {
        return folder + NEW + run;
    }

    public static String partName(int task, OutputFormat format) {
        String number = Integer.toString(task);
        return "part-" + "0".repeat(Math.max(0, 5 - number.length())) + number + "." + format.extension();
    }
}
