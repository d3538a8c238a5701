package io.tombolo.formats;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What one task read of a plan's files, or several tasks together. */
public final class ReadCounts implements Serializable {
    private static final long serialVersionUID = 1;

    private final long rows;
    private final long[] entriesByFile;
    private final long skipped;
    private final List<SkippedRows.Example> examples;

    ReadCounts(long rows, long[] entriesByFile, long skipped, List<SkippedRows.Example> examples) {
        this.rows = rows;
        this.entriesByFile = entriesByFile;
        this.skipped = skipped;
        this.examples = List.copyOf(examples);
    }

    /** Edge rows, repeats and self-loops included. Skipped rows and the lines of a vertex list are not among them. */
    public long rows() {
        return rows;
    }

    /** The bad rows that were passed over. */
    public long skipped() {
        return skipped;
    }

    /** Lines for standard error about the skipped rows, if there are any. It reads the files up to the first few. */
    public List<String> notes(FileStore store) {
        List<String> notes = new ArrayList<>();
        if (skipped > 0) {
            notes.add("Skipped " + skipped + (skipped == 1 ? " bad row" : " bad rows")
                    + (skipped > examples.size() ? ". The first " + examples.size() + ":" : ":"));
        }
        for (SkippedRows.Example example : examples) {
            notes.add("  " + example.describe(store));
        }
        return notes;
    }

    long entries(int file) {
        return entriesByFile[file];
    }

    ReadCounts plus(ReadCounts later) {
        long[] entries = entriesByFile.clone();
        for (int file = 0; file < entries.length; file++) {
            entries[file] += later.entriesByFile[file];
        }
        List<SkippedRows.Example> first = new ArrayList<>(examples);
        first.addAll(later.examples);
        return new ReadCounts(
                rows + later.rows,
                entries,
                skipped + later.skipped,
                first.subList(0, Math.min(first.size(), SkippedRows.MOST_EXAMPLES)));
    }
}
