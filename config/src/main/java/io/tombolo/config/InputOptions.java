package io.tombolo.config;

import java.util.List;

/** How edge files are read. Each option overrides what would be detected. */
public final class InputOptions {
    public static final Option<String> SOURCE = Option.of(
            "source", Type.text("COLUMN"), "The column of each edge's first vertex, by name or position from 1.");

    public static final Option<String> TARGET = Option.of(
            "target", Type.text("COLUMN"), "The column of each edge's second vertex, by name or position from 1.");

    public static final Option<String> DELIMITER =
            Option.of("delimiter", Type.text("CHAR"), "What separates the columns: a character, or tab or space.");

    public static final Option<Boolean> HEADER = Option.toggle("header", "Whether the first row names the columns.");

    public static final Option<Integer> SKIP_ROWS = Option.of(
                    "skip-rows", Type.integer(0, Integer.MAX_VALUE), "Lines to pass over at the top of each file.")
            .withDefault("0");

    public static final List<Option<?>> ALL = List.of(SOURCE, TARGET, DELIMITER, HEADER, SKIP_ROWS);

    private InputOptions() {}
}
