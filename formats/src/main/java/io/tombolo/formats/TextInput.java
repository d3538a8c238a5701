package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.ids.EdgeBatch;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** A file of separated text, ready to be read in splits. A row belongs to the split that holds its first byte. */
record TextInput(StoredFile file, Layout layout) implements Input {
    private static final int WINDOW_BYTES = 1 << 17;

    @Override
    public boolean canSplit() {
        return file.canSplit();
    }

    @Override
    public Tally read(Split split) throws IOException {
        FileStore store = split.store();
        long start = new SplitBorder(store, file, layout).firstRowFrom(split.from());
        long end = canSplit() ? split.to() : Long.MAX_VALUE;
        if (start >= end) {
            return Tally.ofRows(0);
        }
        try (InputStream in = file.open(store, start, split.progress())) {
            TextWindow window = new TextWindow(in, start, WINDOW_BYTES);
            long rows = readRows(window, end, split.batch(), split.edges());
            if (canSplit() && window.offset() < end) {
                throw file.error("got shorter while it was read. Run again once nothing writes to it.");
            }
            return Tally.ofRows(layout.listsVertices() ? 0 : rows);
        } catch (BadRow bad) {
            try (InputStream in = file.open(store, 0)) {
                throw file.error(Lines.numberAt(in, bad.offset()), String.valueOf(bad.getMessage()));
            }
        }
    }

    private long readRows(TextWindow window, long end, EdgeBatch batch, Consumer<EdgeBatch> edges)
            throws IOException, BadRow {
        RowScanner scanner = new RowScanner(window, layout.delimiter());
        RowIds rowIds = new RowIds(window, scanner, layout, file.encoding());
        PlainRows plainRows =
                new PlainRows(window, batch, layout.delimiter(), layout.header().getBytes(UTF_8));
        boolean onlyLeadingIds = layout.source() == 0 && layout.target() == 1 && !layout.hasWeights();
        long rows = -batch.size();
        while (true) {
            if (onlyLeadingIds) {
                plainRows.read(end);
            }
            if (batch.isFull()) {
                rows += batch.size();
                edges.accept(batch);
                batch.clear();
            } else if (scanner.next(end)) {
                rowIds.addTo(batch);
            } else {
                return rows + batch.size();
            }
        }
    }
}
