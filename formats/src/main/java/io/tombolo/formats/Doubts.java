package io.tombolo.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Puts into words where a file's head could mean something else than it is taken to. */
final class Doubts {
    private Doubts() {}

    static List<String> of(Sample sample, HeaderGuess guess, ReadOptions options) throws IOException {
        List<String> doubts = new ArrayList<>();
        Row first = sample.first();
        if (guess == HeaderGuess.LIKELY_HEADER) {
            doubts.add(sample.cite(first) + " is taken as a header. Give --no-header if it is an edge.");
        } else if (guess == HeaderGuess.LIKELY_EDGE) {
            doubts.add(sample.cite(first) + " is taken as an edge. Give --header if it names the columns.");
        } else if (options.header() == ReadOptions.Header.DETECT && mayBeCounts(sample)) {
            doubts.add(sample.cite(first) + " is taken as an edge. Give --skip-rows " + sample.line(first)
                    + " if it counts the vertices and edges.");
        }
        for (Row row : sample.rest()) {
            if (row.width() != first.width() && row.width() > 1 && (guess.isHeader() || !row.hasIntegers(0, 1))) {
                doubts.add(sample.cite(row) + " has " + row.width() + " fields, and the first row has " + first.width()
                        + ". Quote ids that hold the separator, or choose the columns with --source and --target.");
                break;
            }
        }
        doubts.addAll(ofComments(sample));
        return doubts;
    }

    /** Finds a comment that reads like an edge from an id such as {@code #java}. */
    static List<String> ofComments(Sample sample) throws IOException {
        Head head = sample.head();
        String raw = head.raw();
        int rowIndex = 0;
        List<Row> rows = sample.rows();
        int at = 0;
        while (at < raw.length() && (rowIndex < rows.size() || sample.ending() == Sample.Ending.END_OF_FILE)) {
            if (rowIndex < rows.size()
                    && head.start() + at >= rows.get(rowIndex).offset()) {
                at = (int) (rows.get(rowIndex++).next() - head.start());
                continue;
            }
            int end = at;
            while (end < raw.length() && !RowScanner.isLineEnd((byte) raw.charAt(end))) {
                end++;
            }
            if (readsLikeRow(raw.substring(at, end), sample)) {
                return List.of("line " + head.lineAt(head.start() + at) + " starts with " + raw.charAt(at)
                        + " and is taken as a comment, as all such lines are. Quote an id that starts so.");
            }
            at = end + 1;
        }
        return List.of();
    }

    private static boolean readsLikeRow(String line, Sample sample) {
        if (line.length() < 4
                || !RowScanner.isCommentMark((byte) line.charAt(0))
                || !Character.isLetterOrDigit(line.charAt(1))) {
            return false;
        }
        int fields = 1;
        for (int at = 0; at < line.length(); at++) {
            fields += line.charAt(at) == sample.delimiter().character() ? 1 : 0;
        }
        return sample.rows().isEmpty() || fields == sample.first().width();
    }

    /** Whether the first row is a bound on the ids below, and then about their number. A real edge can be both. */
    private static boolean mayBeCounts(Sample sample) {
        Row first = sample.first();
        List<Row> rest = sample.rest();
        if (!first.isAllCounts() || rest.size() < 2) {
            return false;
        }
        long vertices = first.count(0);
        long edges = first.count(first.width() == 3 && first.count(1) == vertices ? 2 : 1);
        for (Row row : rest) {
            if (!row.hasIntegers(0, 1) || Math.max(row.count(0), row.count(1)) > vertices) {
                return false;
            }
        }
        if (sample.ending() == Sample.Ending.END_OF_FILE) {
            return edges == rest.size();
        }
        StoredFile file = sample.head().file();
        long shortestRows = file.size() / 4;
        long longestRows =
                file.size() / (2L * first.field(0).length() + rest.get(0).text().length());
        return edges >= longestRows && (!file.canSplit() || edges <= shortestRows);
    }
}
