package io.tombolo.formats.graphs;

import io.tombolo.formats.Detection;
import io.tombolo.formats.FileStore;
import io.tombolo.formats.Format;
import io.tombolo.formats.Head;
import io.tombolo.formats.Input;
import io.tombolo.formats.InputFiles;
import io.tombolo.formats.Printable;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.StoredFile;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the formats of graph collections: by {@code --format}, else by a header, else by the name, else by what
 * the first lines hold. A format's classes are loaded only once a file looks like it.
 */
public final class GraphFormats {
    private GraphFormats() {}

    /** How to read a file of edges, which is as separated text unless it is in one of these formats. */
    public static Detection ofEdges(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        Format given = options.format();
        if (given == Format.CSV || given == Format.JSONL || given == Format.PARQUET) {
            return Detection.ofEdges(store, file, options);
        }
        Opening opening = Opening.of(store, Head.read(store, file, options));
        Format format = given == null ? byHeaderOrName(opening, options) : given;
        if (format == Format.LDBC) {
            return ofLdbc(store, opening, options);
        }
        if (format == null) {
            return byRows(store, opening, options);
        }
        if (choosesColumns(options) && !("1".equals(options.source()) && "2".equals(options.target()))) {
            throw file.error(
                    "is in a format that has no columns to choose. Leave out --source and --target, or give --format csv to read it as a table.");
        }
        return switch (format) {
            case MATRIX_MARKET -> MatrixMarket.detect(opening, matrixBanner(opening), options);
            case DIMACS -> Dimacs.detect(opening, firstStatement(opening), options);
            case KONECT -> Konect.detect(opening, konectBanner(opening), options);
            case METIS -> MetisInput.detect(opening, List.of(), options);
            default -> AdjacencyLists.detect(opening, List.of(), options);
        };
    }

    /** How to read a list of vertices. LDBC's may have properties after each id. */
    public static Detection ofVertices(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        if (InputFiles.extension(file).equals("v")) {
            Opening opening = Opening.of(store, Head.read(store, file, options.withoutLayout()));
            if (!opening.lines().isEmpty() && opening.lines().get(0).word(0).matches("-?\\d+")) {
                return detection(
                        new AdjacencyInput(opening.file(), 0, WordInput.BLANKS, false, false),
                        "LDBC vertices",
                        List.of());
            }
        }
        return Detection.ofVertices(store, file, options);
    }

    static Detection detection(Input input, String summary, List<String> doubts) {
        return new Detection(input, input.file().describe() + summary, doubts, "");
    }

    /** For a format without columns, where {@code --weight} can only turn weights off. */
    static boolean readsOwnWeights(StoredFile file, ReadOptions options) {
        String typed = options.weight();
        if (options.weighted() && typed != null && !typed.equals("none")) {
            throw file.error(
                    "has no column " + Printable.quote(typed) + ". Leave out --weight, or give --weight none.");
        }
        return options.weighted() && typed == null;
    }

    private static @Nullable Format byHeaderOrName(Opening opening, ReadOptions options) throws IOException {
        Opening.Line statement = firstStatement(opening);
        if (matrixBanner(opening) != null) {
            return Format.MATRIX_MARKET;
        } else if (konectBanner(opening) != null) {
            return Format.KONECT;
        } else if (statement != null
                && statement.word(0).equals("p")
                && statement.text().matches("p [a-z]{2,5}( [a-z]+)* \\d+( \\d+)+")) {
            return Format.DIMACS;
        } else if (choosesColumns(options) || opening.lines().isEmpty()) {
            return null;
        }
        Opening.Line first = opening.lines().get(0);
        return switch (InputFiles.extension(opening.file())) {
            case "mtx" ->
                first.width() == 3 && first.number(0) > 0 && first.number(0) == first.number(1)
                        ? Format.MATRIX_MARKET
                        : null;
            case "gr", "col", "clq", "dimacs" ->
                statement != null && statement.text().matches("p .*|[ae] \\d+ \\d.*") ? Format.DIMACS : null;
            case "metis" -> Format.METIS;
            case "graph" ->
                opening.hasOnlyNumbers() && MetisHeader.of(first) != null && !opening.isEven() ? Format.METIS : null;
            case "adj", "adjlist", "adjacency" -> Format.ADJACENCY;
            case "e" -> Format.LDBC;
            default -> null;
        };
    }

    private static Detection byRows(FileStore store, Opening opening, ReadOptions options) throws IOException {
        if (choosesColumns(options)
                || options.header() == ReadOptions.Header.YES
                || opening.lines().isEmpty()) {
            return Detection.ofEdges(store, opening.file(), options);
        }
        Opening.Line first = opening.lines().get(0);
        if (options.delimiter() == null && opening.hasLabels()) {
            return AdjacencyLists.detect(opening, List.of(), options);
        }
        boolean mayBeCounts = options.header() == ReadOptions.Header.DETECT && first.number(1) >= 0;
        MetisHeader header = mayBeCounts ? MetisHeader.of(first) : null;
        if (header != null && header.fits(opening)) {
            String doubt =
                    "is taken as METIS, since its lines agree as lists of neighbours. Give --format csv if each is one edge.";
            return MetisInput.detect(opening, opening.isEven() ? List.of(doubt) : List.of(), options);
        }
        return opening.hasOnlyNumbers() && (first.width() > 2 || !opening.isEven())
                ? AdjacencyLists.guess(store, opening, options)
                : Detection.ofEdges(store, opening.file(), options);
    }

    /** The edges are separated text, with any weight in the third column, and never a header above numbers. */
    private static Detection ofLdbc(FileStore store, Opening opening, ReadOptions options) throws IOException {
        boolean numbers = options.header() == ReadOptions.Header.DETECT
                && !opening.lines().isEmpty()
                && opening.lines().get(0).number(1) >= 0;
        Detection text = Detection.ofEdges(
                store,
                opening.file(),
                (numbers ? options.withHeader(ReadOptions.Header.NO) : options).withFormat(Format.LDBC));
        return new Detection(text.input(), "LDBC edges, " + text.summary(), text.doubts(), text.firstRow());
    }

    private static boolean choosesColumns(ReadOptions options) {
        return options.source() != null || options.target() != null;
    }

    private static Opening.@Nullable Line matrixBanner(Opening opening) throws IOException {
        for (Opening.Line comment : opening.comments()) {
            if (comment.word(0).endsWith("%matrixmarket") || comment.text().startsWith("%% matrixmarket matrix ")) {
                return opening.onTop(comment);
            }
        }
        return null;
    }

    private static Opening.@Nullable Line konectBanner(Opening opening) throws IOException {
        for (Opening.Line comment : opening.comments()) {
            if (comment.word(0).startsWith("%")
                    && comment.text()
                            .matches("% ?(sym|asym|bip)( [a-z]+| [a-z]*(weighted|positive|signed|dynamic) .*)?")) {
                return opening.onTop(comment);
            }
        }
        return null;
    }

    /** The first row that is no comment to DIMACS. */
    private static Opening.@Nullable Line firstStatement(Opening opening) {
        for (Opening.Line row : opening.rows()) {
            if (!row.word(0).startsWith("c")) {
                return row;
            }
        }
        return null;
    }
}
