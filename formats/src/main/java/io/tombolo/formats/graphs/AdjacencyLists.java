package io.tombolo.formats.graphs;

import io.tombolo.formats.Detection;
import io.tombolo.formats.FileStore;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.separated.Delimiter;
import io.tombolo.formats.separated.DelimiterGuess;
import io.tombolo.formats.separated.Row;
import io.tombolo.formats.separated.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Works out how an adjacency list is written, and tells one from a list of edges. */
final class AdjacencyLists {
    /** Two ends, a weight and a time. */
    private static final int WIDEST_USUAL_EDGE = 4;

    private AdjacencyLists() {}

    static Detection detect(Opening opening, List<String> guessed, ReadOptions options) throws IOException {
        GraphFormats.readsOwnWeights(opening.file(), options);
        List<Opening.Line> rows = opening.rows();
        long firstLine = options.header() == ReadOptions.Header.YES && !rows.isEmpty()
                ? rows.remove(0).next()
                : opening.head().start();
        String typed = options.delimiter();
        String separators = WordInput.BLANKS + ",;|";
        String summary = "adjacency list";
        List<String> doubts = new ArrayList<>(guessed);
        if (typed != null || !holdsOnlyIntegers(rows)) {
            Delimiter delimiter = typed == null ? delimiter(opening) : Delimiter.parse(typed);
            separators = delimiter.isBlanks() ? WordInput.BLANKS : String.valueOf(delimiter.character());
            summary += ", " + delimiter.name() + "-separated";
            if (typed == null) {
                doubts.add(
                        "each " + delimiter.name()
                                + "-separated field is taken as an id, and none as a weight. Give --delimiter if another mark separates them.");
            }
        }
        summary += options.weighted() ? ", each edge of weight 1" : "";
        return GraphFormats.detection(
                new AdjacencyInput(opening.file(), firstLine, separators, opening.hasLabels(), true), summary, doubts);
    }

    /** For rows of integers. They are lists if they are too uneven for edges and each starts with another vertex. */
    static Detection guess(FileStore store, Opening opening, ReadOptions options) throws IOException {
        List<Opening.Line> rows = opening.rows();
        Map<Long, Set<Long>> lists = new HashMap<>();
        TreeSet<Integer> widths = new TreeSet<>();
        for (Opening.Line row : rows) {
            Set<Long> neighbours = new HashSet<>();
            for (int at = 1; at < row.width(); at++) {
                neighbours.add(row.number(at));
            }
            lists.put(row.number(0), neighbours);
            widths.add(row.width());
        }
        if (lists.size() < rows.size() || widths.last() <= 2) {
            return Detection.ofEdges(store, opening.file(), options);
        }
        boolean lone = widths.remove(1);
        boolean closed = opening.isWhole() && holdsEveryNeighbour(lists, false);
        boolean mutual = closed && holdsEveryNeighbour(lists, true);
        if (closed && (lone || widths.size() > (mutual ? 1 : 2))) {
            return detect(opening, List.of(), options);
        }
        // A first row whose number is out of line may count the vertices.
        if (widths.size() > 2 && rows.get(0).number(0) < rows.get(1).number(0)) {
            return detect(
                    opening,
                    List.of(
                            "is taken as an adjacency list, since its rows have many lengths. Give --format csv if each row is one edge."),
                    options);
        }
        Detection text = Detection.ofEdges(store, opening.file(), options);
        List<String> doubts = new ArrayList<>(text.doubts());
        if (mutual || widths.size() > 1 || widths.first() > WIDEST_USUAL_EDGE) {
            doubts.add("each row is taken as one edge. Give --format adjacency if it is a vertex and its neighbours.");
        }
        return new Detection(text.input(), text.summary(), doubts, text.firstRow());
    }

    private static boolean holdsOnlyIntegers(List<Opening.Line> rows) {
        for (Opening.Line row : rows) {
            if (!row.text().matches("[-\\d,;| ]*(:[ ][-\\d,;| ]*|:)?")) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsEveryNeighbour(Map<Long, Set<Long>> lists, boolean mutually) {
        for (Map.Entry<Long, Set<Long>> list : lists.entrySet()) {
            for (long neighbour : list.getValue()) {
                Set<Long> back = lists.get(neighbour);
                if (back == null || (mutually && !back.contains(list.getKey()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Blanks, unless most rows with several words hold a mark.  */
    private static Delimiter delimiter(Opening opening) throws IOException {

        int lists = 0;
        for (Row row : Sample.of(opening.head(), Delimiter.BLANKS).rows()) {
            lists += row.width() > (row.field(0).endsWith(":") ? 2 : 1) ? 1 : 0;
        }
        for (Delimiter delimiter : DelimiterGuess.USUAL) {
            int marked = 0;
            for (Row row : Sample.of(opening.head(), delimiter).rows()) {
                marked += row.width() > 1 ? 1 : 0;
            }
            if (2 * marked > lists) {
                return delimiter;
            }
        }
        return Delimiter.BLANKS;
    }
}
