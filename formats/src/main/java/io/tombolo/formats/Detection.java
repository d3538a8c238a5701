package io.tombolo.formats;

import io.tombolo.formats.bytes.TextWindow;
import io.tombolo.formats.separated.Columns;
import io.tombolo.formats.separated.CountLine;
import io.tombolo.formats.separated.Doubts;
import io.tombolo.formats.separated.HeaderGuess;
import io.tombolo.formats.separated.Layout;
import io.tombolo.formats.separated.Preamble;
import io.tombolo.formats.separated.Row;
import io.tombolo.formats.separated.RowScanner;
import io.tombolo.formats.separated.Sample;
import io.tombolo.formats.separated.Table;
import io.tombolo.formats.separated.TopLines;
import io.tombolo.formats.separated.VertexTable;
import io.tombolo.formats.separated.WeightColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a file's head says about how to read it.
 *
 * @param summary the layout in words, the same for files that are alike
 * @param doubts what was decided without proof, each with the option that settles it
 * @param firstRow the first row as it is written, or empty
 */
public record Detection(Input input, String summary, List<String> doubts, String firstRow) {
    public static Detection ofEdges(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        Sample top = Preamble.sample(store, Head.read(store, file, options), options);
        if (top.rows().isEmpty()) {
            if (top.ending() == Sample.Ending.END_OF_HEAD) {
                refuseEndlessHead(top);
            }
            return new Table(top, false, Columns.withoutHeader(options), WeightColumn.ABSENT, Layout.Meaning.EDGE)
                    .detection("no rows", List.of(), options);
        }
        if (options.header() == ReadOptions.Header.NO
                && (Columns.isName(options.source()) || Columns.isName(options.target()))) {
            throw new BadInputException(
                    "With --no-header the columns have no names. Give --source and --target positions from 1.");
        }
        OtherFormats.refuseByRows(top, options);
        boolean choosesNothing =
                options.header() != ReadOptions.Header.NO && options.source() == null && options.target() == null;
        if (choosesNothing && ResultColumns.listsVertices(top.first())) {
            return VertexTable.withHeader(top, new Columns(0, 0), options);
        }
        List<String> doubts = new ArrayList<>();
        Sample sample = Preamble.table(top, options, doubts);
        TopLines.refuse(sample, options);
        HeaderGuess guess = HeaderGuess.of(sample, options);
        Columns columns = guess.isHeader() ? Columns.inHeader(sample, options) : Columns.withoutHeader(options);
        Row first = sample.first();
        if (guess.isHeader() && columns.source() == 0 && first.field(0).isEmpty() && options.source() == null) {
            throw sample.error(
                    first,
                    "has no name for column 1, which may number the rows. Choose the columns with"
                            + " --source and --target, from " + Columns.list(first) + ".");
        }
        String ends = guess.isHeader() && columns.areFilledIn(first)
                ? Printable.quote(first.field(columns.source())) + " and "
                        + Printable.quote(first.field(columns.target()))
                : (columns.source() + 1) + " and " + (columns.target() + 1);
        String summary = sample.delimiter().name() + "-separated, " + (guess.isHeader() ? "with a" : "no")
                + " header, edges from columns " + ends;
        int weight = WeightColumn.find(sample, guess.isHeader(), columns, options);
        if (options.weighted()) {
            summary += ", " + WeightColumn.describe(sample, guess.isHeader(), weight);
        }
        if (options.header() == ReadOptions.Header.DETECT) {
            doubts.addAll(CountLine.check(store, sample));
        }
        doubts.addAll(Doubts.of(sample, guess));
        doubts.addAll(Doubts.ofIds(sample, columns));
        boolean isTree = guess.isHeader() && ResultColumns.isTree(first, columns);
        return new Table(
                        sample,
                        guess.isHeader(),
                        columns,
                        weight,
                        isTree ? Layout.Meaning.TREE_EDGE : Layout.Meaning.EDGE)
                .detection(summary, doubts, options);
    }

    public static Detection ofVertices(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        return VertexTable.detect(store, file, options);
    }

    /** Reading would find the row too long, but would take what follows endless comments for an edge unseen. */
    private static void refuseEndlessHead(Sample sample) throws IOException {
        Head head = sample.head();
        TextWindow window = head.window();
        try {
            new RowScanner(window, sample.delimiter()).next(Long.MAX_VALUE);
        } catch (BadRow bad) {
            throw head.file().error(head.lineAt(bad.offset()), String.valueOf(bad.getMessage()));
        }
        throw head.file()
                .error("has no row in its first " + ((head.end() - head.start()) >> 20)
                        + " MiB. Pass the comments on top with --skip-rows.");
    }
}
