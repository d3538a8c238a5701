package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.ids.EdgeBatch;
import io.tombolo.ids.IdBatch;

/** Takes the two ids, and any weight, out of a scanned row, and says what is wrong where it cannot. */
final class RowIds {
    static final int LONGEST_ID = 64 << 10;

    private final TextWindow window;
    private final RowScanner row;
    private final Layout layout;
    private final byte[] header;
    private final Encoding encoding;

    RowIds(TextWindow window, RowScanner row, Layout layout, Encoding encoding) {
        this.encoding = encoding;
        this.window = window;
        this.row = row;
        this.layout = layout;
        header = layout.header().getBytes(UTF_8);
    }

    static String tooFewFields(int fields, Layout layout) {
        return "has " + fields + " " + layout.delimiter().name() + "-separated " + (fields == 1 ? "field" : "fields")
                + ", and " + (layout.listsVertices() ? "a vertex" : "an edge") + " needs " + layout.fieldsNeeded()
                + ".";
    }

    static String emptyId(int column) {
        return "has an empty id in column " + (column + 1) + ".";
    }

    void addTo(EdgeBatch edges) throws BadRow {
        if (row.fields() < layout.fieldsNeeded()) {
            throw row.bad(tooFewFields(row.fields(), layout) + " Mend or remove the line, give --skip-rows if it"
                    + " stands above the edges, or give --delimiter if that is the wrong separator.");
        }
        if (row.isWrittenAs(header)) {
            throw row.bad("repeats the header, as in files that were joined. Remove the line, or give the files one"
                    + " by one. If it holds ids, change its quotes so that it differs from the header.");
        }
        add(layout.source(), edges.ends());
        add(layout.target(), edges.ends());
        if (layout.hasWeights()) {
            edges.weighLast(weight(layout.weight()));
        }
    }

    private double weight(int column) throws BadRow {
        double weight =
                column < row.fields() ? Reals.parse(window.bytes, row.start(column), row.length(column)) : Double.NaN;
        if (Double.isNaN(weight)) {
            throw row.bad("has no finite number as its weight in column " + (column + 1) + ". Mend or remove the line,"
                    + " or give --weight another column, or none.");
        }
        return weight;
    }

    private void add(int column, IdBatch ids) throws BadRow {
        int start = row.start(column);
        int length = row.length(column);
        if (length == 0) {
            throw row.bad(emptyId(column) + " Fill it in or remove the line. A vertex with no edge can be listed"
                    + " with --vertices.");
        }
        if (length > (row.isEscaped(column) ? 2 * LONGEST_ID : LONGEST_ID)) {
            throw tooLong(column);
        }
        if (!Utf8.isText(window.bytes, start, start + length)) {
            throw row.bad(encoding.invalidText(" in column " + (column + 1)));
        }
        if (row.isEscaped(column)) {
            byte[] id = row.string(column).getBytes(UTF_8);
            if (id.length > LONGEST_ID) {
                throw tooLong(column);
            }
            ids.addText(id, 0, id.length);
        } else {
            ids.add(window.bytes, start, length);
        }
    }

    private BadRow tooLong(int column) {
        return row.bad("has more than " + (LONGEST_ID >> 10) + " KiB in column " + (column + 1)
                + ", the limit for an id. Shorten it, or choose the columns with --source and --target.");
    }
}
