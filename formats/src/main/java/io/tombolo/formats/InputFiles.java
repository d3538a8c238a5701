package io.tombolo.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns what the user named into files. */
final class InputFiles {
    private InputFiles() {}

    /** The file itself, or those in and below a folder in name order, less hidden ones and markers like _SUCCESS. */
    static List<StoredFile> find(FileStore store, String input) {
        List<StoredFile> files = new ArrayList<>();
        try {
            FileStore.Entry entry = store.status(input);
            if (entry == null) {
                throw new BadInputException(input + " does not exist. Check the path.");
            }
            collect(store, entry, input, files);
        } catch (IOException e) {
            throw unreadable(input, e);
        }
        if (files.isEmpty()) {
            throw new BadInputException(input + " holds no files to read. Names that start with . or _ are passed"
                    + " over, so give such a file by its own path.");
        }
        return files;
    }

    static boolean contains(List<StoredFile> files, StoredFile wanted) {
        for (StoredFile file : files) {
            if (file.path().equals(wanted.path())) {
                return true;
            }
        }
        return false;
    }

    static BadInputException unreadable(String shown, IOException cause) {
        return new BadInputException(
                shown + " cannot be read (" + cause.getMessage() + "). Check the path and its permissions.");
    }

    private static void collect(FileStore store, FileStore.Entry entry, String shown, List<StoredFile> files)
            throws IOException {
        if (!entry.isFolder()) {
            files.add(new StoredFile(shown, entry.path(), entry.size(), false));
            return;
        }
        Map<String, FileStore.Entry> children = new TreeMap<>();
        for (FileStore.Entry child : store.list(entry.path())) {
            if (!child.name().startsWith(".") && !child.name().startsWith("_")) {
                children.put(child.name(), child);
            }
        }
        for (FileStore.Entry child : children.values()) {
            collect(store, child, shown + (shown.endsWith("/") ? "" : "/") + child.name(), files);
        }
    }
}
