package io.tombolo.formats.graphs;

import io.tombolo.formats.Detection;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.separated.WeightColumn;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the comments on top of a KONECT file: its kind, and perhaps its numbers of edges and of each side's vertices. */
final class Konect {
    private Konect() {}

    static Detection detect(Opening opening, Opening.@Nullable Line banner, ReadOptions options) throws IOException {
        if (banner == null) {
            throw opening.file()
                    .error(
                            "has no first line such as '% sym unweighted', by which KONECT tells whether the two columns number the same vertices. If they do, give --format csv.");
        }
        if (banner.text().contains(" dynamic")) {
            throw opening.error(
                    banner,
                    "starts a history in which -1 removes an edge. Give --format csv to take every row as an edge, or send the rows to a stream as updates.");
        }
        boolean bipartite = banner.word(1).equals("bip") || banner.word(0).equals("%bip");
        Declared declared = declared(bipartite, Declared.UNKNOWN, Declared.UNKNOWN, Declared.UNKNOWN);
        int below = opening.comments().indexOf(banner) + 1;
        if (below < opening.comments().size()) {
            Opening.Line counts = opening.comments().get(below);
            if (counts.width() == 4 && counts.hasOnlyNumbersFrom(1)) {
                declared = declared(bipartite, counts.number(1), counts.number(2), counts.number(3))
                        .withinLimit(opening, counts);
            }
        }
        // Network Repository passes these files on with commas.
        String first = opening.lines().isEmpty() ? "" : opening.lines().get(0).text();
        boolean commas = first.matches("\\d+ ?,.*");
        boolean weighted = options.weighted() && first.split(commas ? " ?, ?" : " ", -1).length > 2;
        CoordinateInput.Shape shape = CoordinateInput.Shape.of(
                CoordinateInput.Lead.NOTHING,
                WordInput.BLANKS + (commas ? "," : ""),
                weighted && options.weight() == null ? 1 : 0,
                weighted ? 0 : WeightColumn.ABSENT,
                opening.file(),
                options);
        boolean undirected = !banner.text().contains("asym");
        return CoordinateInput.detection(
                "KONECT", opening.file(), banner.next(), declared.undirectedIf(undirected), shape, options);
    }

    private static Declared declared(boolean bipartite, long edges, long sources, long targets) {
        return bipartite
                ? new Declared(new Declared.Side("left:", sources), new Declared.Side("right:", targets), edges)
                : Declared.oneSide(Math.max(sources, targets), edges);
    }
}
