package io.tombolo.formats.parquet;

/** The value that a column's reader stands at: the bits of a number, or a run of bytes. */
final class ParquetCell {
    /** A 32-bit value is in the low half, and the high half means nothing. */
    long bits;

    byte[] bytes = {};
    int start;
    int length;

    void setBytes(byte[] bytes, int start, int length) {
        this.bytes = bytes;
        this.start = start;
        this.length = length;
    }
}
