package io.tombolo.formats;

import java.util.Locale;

/** What {@code --format} can name. */
public enum Format {
    /** Separated text with an edge a row, whatever the separator. */
    CSV,
    MATRIX_MARKET,
    METIS,
    DIMACS,
    ADJACENCY,
    LDBC,
    KONECT,
    JSONL,
    PARQUET;

    /** From the name that users type, such as {@code matrix-market}. */
    public static Format named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
