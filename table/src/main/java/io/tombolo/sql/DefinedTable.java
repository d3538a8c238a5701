package io.tombolo.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.core.fs.Path;
import org.apache.flink.table.catalog.ResolvedCatalogTable;

/** A table that a script has created. */
public record DefinedTable(String name, Statement statement, ResolvedCatalogTable table) {
    private static final int HEADER_BYTES = 4096;

    public Map<String, String> options() {
        return table.getOptions();
    }

    public String option(String key) {
        return options().getOrDefault(key, "");
    }

    /** Whether its records are those of a tool that captures a database's changes. Such tools repeat some after a restart. */
    boolean isCaptured() {
        return (option("format") + option("value.format")).matches("(debezium|canal|maxwell|ogg)-.*");
    }

    /** Whether Flink can drop repeated changes. For that it needs a key, and the order that a folder's files lack. */
    boolean canDropRepeats() {
        return hasKey() && !isFolder();
    }

    /** Tells of what Flink would misread in silence. */
    Optional<String> warning() {
        if (isCaptured() && !hasKey() && !isOfFiles()) {
            return Optional.of("Table " + name + " has no PRIMARY KEY, so a change that comes twice counts twice.");
        }
        return isOfFiles() && option("format").equals("csv") && hasHeader()
                ? Optional.of("The file of table " + name
                        + " begins with a header, which Flink reads as a row. Remove it, or leave it out with a WHERE.")
                : Optional.empty();
    }

    private boolean hasKey() {
        return table.getResolvedSchema().getPrimaryKey().isPresent();
    }

    private boolean isOfFiles() {
        return option("connector").equals("filesystem") && !option("path").isEmpty();
    }

    private boolean isFolder() {
        try {
            return isOfFiles() && path().getFileSystem().getFileStatus(path()).isDir();
        } catch (IOException missing) {
            return true;
        }
    }

    private boolean hasHeader() {
        try (InputStream in = path().getFileSystem().open(path())) {
            String first = new String(in.readNBytes(HEADER_BYTES), UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
            return first.replaceAll("[\"\uFEFF]", "")
                    .equalsIgnoreCase(String.join(
                            options().getOrDefault("csv.field-delimiter", ","),
                            table.getResolvedSchema().getColumnNames()));
        } catch (IOException noSingleFile) {
            return false;
        }
    }

    private Path path() {
        return new Path(option("path"));
    }
}
