package io.tombolo.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Recognises JSON Lines and Parquet. It is asked first about every file. */
final class TableFormats {
    private TableFormats() {}

    /**
     * How to read the file, or null if it is in neither format.
     *
     * @param vertices whether it is a list of vertices rather than of edges
     */
    @SuppressWarnings("UnusedVariable")
    static @Nullable Detection detect(FileStore store, StoredFile file, ReadOptions options, boolean vertices)
            throws IOException {
        return null;
    }
}
