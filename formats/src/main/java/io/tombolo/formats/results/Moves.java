package io.tombolo.formats.results;

import io.tombolo.formats.FileStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Moves that can be taken back. On the local disk each is a rename. Other file systems may rename no folders, or
 * nothing at all, so there files move one by one, and are copied if need be.
 */
final class Moves {
    private final FileStore store;
    private final Deque<Move> done = new ArrayDeque<>();
    private final List<String> newFolders = new ArrayList<>();

    private record Move(String from, String to) {}

    Moves(FileStore store) {
        this.store = store;
    }

    /** Moves a file or folder to a path that is free. */
    void move(FileStore.Entry entry, String to) throws IOException {
        if (entry.isFolder() && !isLocal(to)) {
            newFolders.add(to);
            for (FileStore.Entry child : store.list(entry.path())) {
                move(child, to + "/" + child.name());
            }
            store.delete(entry.path());
        } else {
            transfer(entry.path(), to);
            done.push(new Move(entry.path(), to));
        }
    }

    void undo() throws IOException {
        for (Move move : done) {
            transfer(move.to(), move.from());
        }
        for (String folder : newFolders) {
            if (store.status(folder) != null && store.list(folder).isEmpty()) {
                store.delete(folder);
            }
        }
    }

    static String parent(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private void transfer(String from, String to) throws IOException {
        store.mkdirs(parent(to));
        try {
            store.rename(from, to);
        } catch (IOException | UnsupportedOperationException refusal) {
            if (isLocal(from)) {
                throw refusal;
            }
            copyAndDelete(from, to);
        }
    }

    private void copyAndDelete(String from, String to) throws IOException {
        try {
            try (InputStream in = store.open(from, 0);
                    OutputStream out = store.create(to)) {
                in.transferTo(out);
            }
            store.delete(from);
        } catch (IOException failure) {
            // A step that only seemed to fail may have left the one copy at the target.
            if (store.status(from) != null) {
                store.delete(to);
            }
            throw failure;
        }
    }

    private static boolean isLocal(String absolute) {
        return absolute.startsWith("/");
    }
}
