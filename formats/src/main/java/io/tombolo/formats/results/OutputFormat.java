package io.tombolo.formats.results;

import io.tombolo.formats.parquet.ParquetWriter;
import java.io.OutputStream;
import java.util.List;

/** The formats of a result. */
public enum OutputFormat {
    CSV("csv", "csv"),
    JSONL("jsonl", "jsonl"),
    PARQUET("parquet", "parquet"),
    EXCEL_CSV("excel-csv", "csv");

    private final String label;
    private final String extension;

    OutputFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** The name that users give. */
    public String label() {
        return label;
    }

    /** How a file's name ends, after the dot. */
    public String extension() {
        return extension;
    }

    /** Whether a file starts with one line that holds no row, and holds the byte-order mark if there is one. */
    public boolean hasHeader() {
        return this == CSV || this == EXCEL_CSV;
    }

    /** Starts a file. */
    public ResultWriter open(OutputStream out, List<Column> columns) {
        return switch (this) {
            case CSV -> new CsvWriter(out, columns);
            case JSONL -> new JsonLinesWriter(out, columns);
            case PARQUET -> new ParquetWriter(out, columns);
            case EXCEL_CSV -> new ExcelCsvWriter(out, columns);
        };
    }
}
