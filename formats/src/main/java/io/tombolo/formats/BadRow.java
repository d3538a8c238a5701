package io.tombolo.formats;

/** A row that cannot be read, known by its offset. Its line is counted only if the user gets to see it. */
public final class BadRow extends Exception {
    private static final long serialVersionUID = 1;

    private final long offset;

    public BadRow(long offset, String problemAndCure) {
        super(problemAndCure, null, false, false);
        this.offset = offset;
    }

    public long offset() {
        return offset;
    }
}
