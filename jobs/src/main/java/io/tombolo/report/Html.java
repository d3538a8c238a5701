package io.tombolo.report;

import io.tombolo.formats.Printable;
import java.util.Locale;

/** Builds a page. Only templates are markup: every value that fills one is escaped. */
final class Html {
    private static final int LONGEST_ID = 48;

    private final StringBuilder page = new StringBuilder();

    /** Puts a value in each {@code {}}. Whole numbers get their thousands marked, and fractions one decimal. */
    Html add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", from);
            page.append(template, from, hole);
            escape(value instanceof Number number ? format(number) : value.toString());
            from = hole + 2;
        }
        page.append(template, from, template.length());
        return this;
    }

    /** An id, short enough for a cell, with its invisible characters spelled out. */
    static String id(String id) {
        return shorten(id, LONGEST_ID);
    }

    static String shorten(String text, int longest) {
        boolean fits = text.codePointCount(0, text.length()) <= longest;
        return Printable.escape(fits ? text : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…");
    }

    static String format(Number number) {
        return number instanceof Double
                ? String.format(Locale.ROOT, "%.1f", number.doubleValue())
                : String.format(Locale.ROOT, "%,d", number.longValue());
    }

    static String count(long count, String one, String many) {
        return format(count) + " " + (count == 1 ? one : many);
    }

    /** A bar across a share of its cell. Any share above nothing stays visible. */
    Html bar(double share, String style) {
        return add(
                "<svg class=\"bar\" aria-hidden=\"true\"><rect class=\"{}\" width=\"{}%\" height=\"100%\" rx=\"2\"/></svg>",
                style, share > 0 ? Math.max(1, 100 * share) : 0.0);
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private void escape(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if ("<>&\"'".indexOf(next) >= 0) {
                page.append("&#").append((int) next).append(';');
            } else {
                page.append(next);
            }
        }
    }
}
