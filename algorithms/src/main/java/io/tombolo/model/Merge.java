package io.tombolo.model;

/** What a table does when several writes name one key. No rule depends on the order in which they arrive. */
public enum Merge {
    /** Writes to one key all agree. A row that nobody wrote is {@link Table#NONE}. */
    SAME,
    /** Each column keeps its smallest value, unsigned, so that {@link Table#NONE} loses to any other. */
    MIN,
    /** Each column adds up from zero. */
    SUM;

    long unwritten() {
        return this == SUM ? 0 : Table.NONE;
    }

    long apply(long held, long written) {
        if (this == SAME) {
            return written;
        }
        return this == SUM ? held + written : Table.least(held, written);
    }
}
