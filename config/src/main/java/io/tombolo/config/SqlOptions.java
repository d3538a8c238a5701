package io.tombolo.config;

import java.util.List;

/** The options of {@code sql}. */
public final class SqlOptions {
    public static final Option<List<String>> JARS = Option.repeated(
            "jar", Type.text("FILE"), "A jar with further connectors, formats or functions. May be repeated.");

    public static final List<Option<?>> ALL = List.of(
            JARS,
            StreamOptions.STATE_DIR,
            StreamOptions.BATCH_INTERVAL,
            StreamOptions.FROM_SAVEPOINT,
            StreamOptions.KEEP_SAVEPOINTS,
            EngineOptions.PARALLELISM,
            EngineOptions.WORK_DIR,
            EngineOptions.CLUSTER);

    private SqlOptions() {}
}
