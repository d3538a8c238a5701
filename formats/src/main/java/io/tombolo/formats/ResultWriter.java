package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.ids.IdBatch;
import io.tombolo.ids.Weights;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * Writes results as CSV that reads back as the same ids. The stream gets whole rows in every write, so that several
 * writers can share one.
 */
public final class ResultWriter implements Closeable, Flushable {
    private static final int FLUSH_AT = 1 << 16;
    private static final int LONGEST_INTEGER = 20;

    private final OutputStream out;
    private final Column.Type[] types;
    private final byte[][] names;
    private byte[] buffer = new byte[2 * FLUSH_AT];
    private int size;

    /** Spelling a real number is slow, and results tend to repeat them. */
    private double lastReal;

    private byte[] lastRealText = {};

    public ResultWriter(OutputStream out, List<Column> columns, boolean header) {
        this.out = out;
        types = new Column.Type[columns.size()];
        names = new byte[columns.size()][];
        for (int column = 0; column < types.length; column++) {
            types[column] = columns.get(column).type();
            names[column] = columns.get(column).name().getBytes(UTF_8);
            if (header) {
                putText(names[column], 0, names[column].length, false);
                buffer[size++] = (byte) (column + 1 < types.length ? ',' : '\n');
            }
        }
    }

    public void write(ResultBatch batch) throws IOException {
        for (int row = 0; row < batch.size(); row++) {
            putRow(batch, row);
            if (size >= FLUSH_AT) {
                drain();
            }
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    /** Writes what is left, and closes the stream. */
    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private void drain() throws IOException {
        int length = size;
        size = 0;
        if (length > 0) {
            out.write(buffer, 0, length);
        }
    }

    private void putRow(ResultBatch batch, int row) {
        for (int column = 0; column < types.length; column++) {
            reserve(LONGEST_INTEGER + 1);
            if (types[column] == Column.Type.ID) {
                putId(batch.ids(column), row, names[column]);
            } else if (types[column] == Column.Type.WEIGHT) {
                putReal(Weights.decode(batch.integers(column)[row]));
            } else if (types[column] == Column.Type.INTEGER || batch.integers(column)[row] >= 0) {
                putInteger(batch.integers(column)[row]);
            }
            buffer[size++] = ',';
        }
        buffer[size - 1] = '\n';
    }

    private void putId(IdBatch ids, int row, byte[] name) {
        if (ids.isInteger(row)) {
            putInteger(ids.integer(row));
        } else if (!ids.isAbsent(row)) {
            int start = ids.textStart(row);
            int length = ids.textLength(row);
            // Without quotes, such a row could pass for a repeat of the header.
            boolean isName = length == name.length && Arrays.equals(ids.text(), start, start + length, name, 0, length);
            putText(ids.text(), start, length, isName);
        }
    }

    private void putInteger(long value) {
        size = Decimal.write(value, buffer, size);
    }

    private void putReal(double value) {
        if (Reals.isWhole(value)) {
            putInteger((long) value);
            return;
        }
        if (value != lastReal) {
            lastReal = value;
            lastRealText = Reals.format(value).getBytes(UTF_8);
        }
        putText(lastRealText, 0, lastRealText.length, false);
    }

    private void putText(byte[] text, int start, int length, boolean quote) {
        reserve(2 * length + 3);
        if (!quote && !needsQuotes(text, start, start + length)) {
            System.arraycopy(text, start, buffer, size, length);
            size += length;
            return;
        }
        buffer[size++] = '"';
        for (int at = start; at < start + length; at++) {
            if (text[at] == '"') {
                buffer[size++] = '"';
            }
            buffer[size++] = text[at];
        }
        buffer[size++] = '"';
    }

    /** Beyond what CSV demands, quotes protect a start that would be read as a comment or a byte-order mark. */
    private static boolean needsQuotes(byte[] text, int start, int end) {
        if (start == end
                || RowScanner.isCommentMark(text[start])
                || (end - start >= 3 && RowScanner.isByteOrderMark(text, start))) {
            return true;
        }
        for (int at = start; at < end; at++) {
            byte next = text[at];
            if (next <= ',' && (next == ',' || next == '"' || next == '\n' || next == '\r' || next == '\t')) {
                return true;
            }
        }
        return false;
    }

    private void reserve(int bytes) {
        if (size + bytes > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + bytes));
        }
    }
}
