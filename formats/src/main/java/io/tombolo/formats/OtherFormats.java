package io.tombolo.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Recognises files that are not edge lists, so that none is misread as one. */
final class OtherFormats {
    private static final String CONVERT = "Convert it to a list of edges, one a line, such as CSV.";
    private static final String UNPACK = "Unpack it first, or pack it with gzip.";

    /** A file's first bytes, what they mean, and the cure. */
    private static final String[][] SIGNATURES = {
        {"PAR1\025", "Parquet", CONVERT},
        {"\377\376\0\0", "UTF-32 text", "Save it as UTF-8."},
        {"\3757zXZ", "an xz archive", UNPACK},
        {"\037\213", "a gzip archive inside another", UNPACK},
        {"PK\3\4", "a zip archive or a workbook", "Unpack it, or save the sheet as CSV."},
    };

    /** The same for the first text, in lower case. */
    private static final String[][] OPENINGS = {
        {"%%matrixmarket", "Matrix Market"},
        {"%matrixmarket", "Matrix Market"},
        {"*vertices ", "Pajek"},
        {"*network ", "Pajek"},
        {"<?xml", "XML"},
        {"<graphml", "XML"},
        {"<!doctype", "HTML"},
        {"<html", "HTML"},
        {"{\"", "JSON"},
        {"{ \"", "JSON"},
        {"{\n", "JSON"},
        {"{\r", "JSON"},
        {"[{", "JSON"},
        {"[[", "JSON"},
        {"[\n", "JSON"},
        {"[\r", "JSON"},
        {"graph [", "GML"},
        {"version https://git-lfs", "a Git LFS pointer"},
    };

    private OtherFormats() {}

    static void refuseBySignature(Head head) {
        String raw = head.raw();
        for (String[] signature : SIGNATURES) {
            if (raw.startsWith(signature[0])) {
                throw refusal(head, signature[1], signature[2]);
            }
        }

        int zero = raw.indexOf(0);

        if (zero >= 0 && zero < 512 && raw.indexOf(0, zero + 1) > 0) {
            throw refusal(head, raw.startsWith("PAR1") ? "Parquet" : "binary data", CONVERT);
        }
        String opening = raw.substring(raw.startsWith("\357\273\277") ? 3 : 0, Math.min(raw.length(), 256))
                .stripLeading()
                .toLowerCase(Locale.ROOT);
        for (String[] known : OPENINGS) {
            if (opening.startsWith(known[0])) {
                throw refusal(head, known[1], CONVERT);
            }
        }
    }

    /** Looks for the formats that, like edge lists, are rows of words between blanks. */
    static void refuseByRows(Sample sample, ReadOptions options) throws IOException {
        Head head = sample.head();
        if (isDimacs(head.raw())) {
            throw refusal(head, "DIMACS", CONVERT);
        }
        Row first = sample.first();
        if (List.of("graph", "digraph", "strict").contains(first.field(0))
                && first.text().endsWith("{")) {
            throw refusal(head, "Graphviz DOT", CONVERT);
        }
        boolean columnsChosen = options.source() != null && options.target() != null;
        if (columnsChosen
                || !(sample.delimiter().isBlanks() || sample.delimiter().isTab())) {
            return;
        }
        String otherwise = CONVERT + " If each row is one edge, give --source 1 --target 2.";
        if (isMetis(sample)) {
            throw refusal(head, "METIS", otherwise);
        }
        if (isRagged(sample.rows())) {
            throw refusal(head, "an adjacency list (rows of integers, of many lengths)", otherwise);
        }
    }

    /** Comment lines that start with "c", then a problem line such as {@code p sp 3353 8870}. */
    private static boolean isDimacs(String raw) {
        int at = 0;
        while (at < raw.length() && "c\r\n".indexOf(raw.charAt(at)) >= 0) {
            int end = raw.indexOf('\n', at);
            at = end < 0 ? raw.length() : end + 1;
        }
        if (!raw.startsWith("p ", at) || raw.indexOf('\n', at) < 0) {
            return false;
        }
        return raw.substring(at, raw.indexOf('\n', at)).strip().matches("p +[a-z]+ +\\d+ +\\d+");
    }

    /** The counts of vertices and edges, then a line of neighbours for each vertex. */
    private static boolean isMetis(Sample sample) throws IOException {
        Row first = sample.first();
        if (!first.isAllCounts()
                || first.width() < 2
                || first.width() > 4
                || sample.rest().isEmpty()) {
            return false;
        }
        String name = sample.head().file().path().replace(".gz", "");
        boolean namedSo = name.endsWith(".graph") || name.endsWith(".metis");
        return (namedSo && sample.evenWidth() != first.width()) || neighboursAgree(sample, first.count(0));
    }

    private static boolean neighboursAgree(Sample sample, long vertices) throws IOException {
        if (vertices < sample.rest().size()) {
            return false;
        }
        long firstLine = sample.line(sample.first());
        Map<Long, Set<Long>> neighbours = new HashMap<>();
        long last = 0;
        long ends = 0;
        for (Row row : sample.rest()) {
            last = sample.line(row) - firstLine;
            Set<Long> listed = new HashSet<>();
            for (int column = 0; column < row.width(); column++) {
                long other = row.count(column);
                if (other < 1 || other > vertices || other == last || !listed.add(other)) {
                    return false;
                }
                if (other < last && !neighbours.getOrDefault(other, Set.of()).contains(last)) {
                    return false;
                }
                ends += other < last ? 1 : 0;
            }
            neighbours.put(last, listed);
        }
        return sample.ending() == Sample.Ending.END_OF_FILE
                ? ends == sample.first().count(1) && ends > 1
                : ends >= 8;
    }

    private static boolean isRagged(List<Row> rows) {
        Set<Integer> widths = new HashSet<>();
        for (Row row : rows) {
            if (!row.isAllCounts()) {
                return false;
            }
            if (row.width() > 1) {
                widths.add(row.width());
            }
        }
        return widths.size() >= 3;
    }

    private static BadInputException refusal(Head head, String format, String cure) {
        return head.file().error("looks like " + format + ", which Tombolo does not read. " + cure);
    }
}
