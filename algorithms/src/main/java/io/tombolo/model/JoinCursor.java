package io.tombolo.model;

import java.util.Arrays;

/** Reads a batch of rows ahead, looks their keys up together, and shows each row with what was found. */
final class JoinCursor extends Cursor {
    private final Table table;
    private final Cursor rows;
    private final int[] keyColumns;
    private final int mostRows;
    private long[] joined = {};
    private long[] keys = {};
    private long[] found = {};

    JoinCursor(Table table, Cursor rows, int[] keyColumns) {
        super(rows.width() + keyColumns.length * table.width());
        this.table = table;
        this.rows = rows;
        this.keyColumns = keyColumns;
        mostRows = table.batchSize(width() / keyColumns.length) / keyColumns.length;
    }

    @Override
    boolean refill() {
        int width = width();
        int count = 0;
        while (count < mostRows && rows.next()) {
            if (count * width == joined.length) {
                joined = Arrays.copyOf(joined, Math.min(mostRows, Math.max(64, 4 * count)) * width);
            }
            rows.copyTo(joined, count++ * width);
        }
        keys = Words.atLeast(keys, count * keyColumns.length);
        for (int key = 0; key < keyColumns.length; key++) {
            for (int row = 0, from = keyColumns[key]; row < count; row++, from += width) {
                keys[row * keyColumns.length + key] = joined[from];
            }
        }
        int added = width - rows.width();
        found = Words.atLeast(found, count * added);
        table.get(keys, count * keyColumns.length, found);
        for (int row = 0; row < count; row++) {
            Words.copy(found, row * added, joined, row * width + rows.width(), added);
        }
        return show(joined, count);
    }
}
