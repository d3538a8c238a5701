package io.tombolo.formats;

import java.io.IOException;
import java.io.Serializable;

/** One file whose format is known. The client makes it, and the tasks read it in splits. */
interface Input extends Serializable {
    StoredFile file();

    /** If not, one task gets the split from 0 to the stored size. */
    boolean canSplit();

    /** Reads the split into its batch, handing that on whenever it is full. */
    Tally read(Split split) throws IOException;

    /** Holds the sum of all splits' {@link Tally#entries} against what the file's header declares. */
    default void checkEntries(long entries) {}

    /**
     * What a split held.
     *
     * @param rows edge rows that were read; vertices on their own are not rows
     * @param entries what the format's header counts, skipped rows included
     */
    record Tally(long rows, long entries) {
        static Tally ofRows(long rows) {
            return new Tally(rows, 0);
        }
    }
}
