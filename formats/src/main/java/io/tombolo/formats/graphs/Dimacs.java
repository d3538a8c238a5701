package io.tombolo.formats.graphs;

import io.tombolo.formats.Detection;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.separated.WeightColumn;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the problem line of a DIMACS file. */
final class Dimacs {
    private static final String PROBLEM =
            "a problem line such as 'p sp 3353 8870', with the numbers of vertices and edges";
    private static final int LOW_CAPACITY_AND_COST = 3;

    private Dimacs() {}

    static Detection detect(Opening opening, Opening.@Nullable Line problem, ReadOptions options) throws IOException {
        if (problem == null) {
            throw opening.file().error("has only comments, and needs " + PROBLEM + ".");
        }
        if (!problem.word(0).equals("p") || problem.width() != 4 || !problem.hasOnlyNumbersFrom(2)) {
            throw opening.error(
                    problem,
                    "is not " + PROBLEM
                            + "  in up to 18 digits. Mend it, or give --format csv if the file only lists edges.");
        }
        CoordinateInput.Lead lead = CoordinateInput.Lead.LETTER;
        int values = 0;
        switch (problem.word(1)) {
            case "sp", "max", "asn" -> values = 1;
            case "min" -> values = LOW_CAPACITY_AND_COST;
            case "edge", "edges", "col" -> values = firstEdgeHasValue(opening) ? 1 : 0;
            case "tw", "td", "tdp", "ds", "cep" -> lead = CoordinateInput.Lead.COMMENTS;
            default ->
                throw opening.error(
                        problem,
                        "states a DIMACS problem that is no graph. Tombolo reads sp, max, min, asn, edge and col. Give --format csv if the line is an edge.");
        }
        Declared declared = Declared.oneSide(problem.number(2), problem.number(3))
                .undirectedIf(!Set.of("sp", "max", "min", "asn").contains(problem.word(1)))
                .withinLimit(opening, problem);
        int weight = values == 0 ? WeightColumn.ABSENT : values - 1;
        CoordinateInput.Shape shape =
                CoordinateInput.Shape.of(lead, WordInput.BLANKS, values, weight, opening.file(), options);
        return CoordinateInput.detection(
                "DIMACS " + problem.word(1), opening.file(), problem.next(), declared, shape, options);
    }

    private static boolean firstEdgeHasValue(Opening opening) {
        for (Opening.Line line : opening.lines()) {
            if (line.word(0).equals("e") || line.word(0).equals("a")) {
                return line.width() > 3;
            }
        }
        return false;
    }
}
