package io.tombolo.sql;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.utils.print.RowDataToStringConverter;

/** Spells a SELECT's rows. A null is an empty cell, and an empty string is two quotes. */
final class CsvLines {
    /** Beyond what CSV demands, quotes protect a start that would be read as a comment. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|^[#%\uFEFF]|[,\"\r\n\t]");

    private final String header;
    private final RowDataToStringConverter converter;

    CsvLines(CollectModifyOperation rows) {
        header = rows.getChild().getResolvedSchema().getColumnNames().stream()
                .map(CsvLines::cell)
                .collect(Collectors.joining(",", "", "\n"));
        converter = rows.getSelectResultProvider().getRowDataStringConverter();
    }

    String header() {
        return header;
    }

    String line(RowData row) {
        String[] values = converter.convert(row);
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (int column = 0; column < values.length; column++) {
            line.add(row.isNullAt(column) ? "" : cell(values[column]));
        }
        return line.toString();
    }

    private static String cell(String value) {
        return NEEDS_QUOTES.matcher(value).find() ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }
}
