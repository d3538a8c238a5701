package io.tombolo.benchmarks;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints each row as soon as it is measured. */
final class MarkdownTable {
    private final PrintWriter out;

    MarkdownTable(PrintWriter out, String... columns) {
        this.out = out;
        row((Object[]) columns);
        out.println("|---".repeat(columns.length) + "|");
    }

    void row(Object... cells) {
        out.println(Arrays.stream(cells).map(MarkdownTable::text).collect(Collectors.joining(" | ", "| ", " |")));
        out.flush();
    }

    static String millis(double micros) {
        return text(Math.round(micros / 1e3)) + " ms";
    }

    private static String text(Object cell) {
        if (cell instanceof Double fraction) {
            return String.format(Locale.ROOT, "%,.2f", fraction);
        }
        return cell instanceof Number whole ? String.format(Locale.ROOT, "%,d", whole.longValue()) : cell.toString();
    }
}
