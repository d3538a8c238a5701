package io.tombolo.formats;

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
record Detection(Input input, String summary, List<String> doubts, String firstRow) {
    static Detection ofEdges(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        Sample sample = DelimiterGuess.sample(store, Head.read(store, file, options), options);
        if (sample.rows().isEmpty()) {
            if (sample.ending() == Sample.Ending.END_OF_HEAD) {
                refuseEndlessHead(sample);
            }
            return of(
                    sample,
                    Columns.withoutHeader(options),
                    WeightColumn.ABSENT,
                    false,
                    "no rows",
                    Doubts.ofComments(sample));
        }
        if (options.header() == ReadOptions.Header.NO
                && (Columns.isName(options.source()) || Columns.isName(options.target()))) {
            throw new BadInputException(
                    "With --no-header the columns have no names. Give --source and --target positions from 1.");
        }
        OtherFormats.refuseByRows(sample, options);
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
        return of(sample, columns, weight, guess.isHeader(), summary, Doubts.of(sample, guess, options));
    }

    /** One id a line, or a table whose header names the column of ids, as a result's does. */
    static Detection ofVertices(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        Head head = Head.read(store, file, options.withoutLayout());
        Sample lines = Sample.of(head, Delimiter.NONE);
        if (options.header() != ReadOptions.Header.NO) {
            for (Delimiter delimiter : DelimiterGuess.USUAL) {
                Sample table = Sample.of(head, delimiter);
                if (!delimiter.isBlanks()
                        && !table.rows().isEmpty()
                        && table.first().width() > 1) {
                    if (UsualNames.findVertex(table.first()) >= 0) {
                        return ofVertexTable(table);
                    }
                }
            }
            if (!lines.rows().isEmpty() && UsualNames.findVertex(lines.first()) == 0) {
                return ofVertexTable(lines);
            }
        }
        String from = lines.rows().isEmpty()
                ? ""
                : ", starting with " + Printable.quote(lines.first().field(0));
        return of(lines, new Columns(0, 0), WeightColumn.ABSENT, false, "one vertex a line" + from, List.of());
    }

    private static Detection ofVertexTable(Sample table) throws IOException {
        int column = UsualNames.findVertex(table.first());
        String summary = "with a header, vertices from column "
                + Printable.quote(table.first().field(column));
        List<String> doubts = new ArrayList<>();
        if (table.first().width() == 1) {
            doubts.add(table.cite(table.first()) + " is taken as a header. If it is a vertex, move it down.");
        }
        return of(table, new Columns(column, column), WeightColumn.ABSENT, true, summary, doubts);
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

    private static Detection of(
            Sample sample, Columns columns, int weight, boolean header, String summary, List<String> doubts) {
        StoredFile file = sample.head().file();
        String first = sample.rows().isEmpty() ? "" : sample.first().text();
        long firstRow = header ? sample.first().next() : sample.head().start();
        Layout layout = new Layout(
                sample.delimiter(), columns.source(), columns.target(), weight, firstRow, header ? first : "");
        return new Detection(new TextInput(file, layout), file.describe() + summary, doubts, first);
    }
}
