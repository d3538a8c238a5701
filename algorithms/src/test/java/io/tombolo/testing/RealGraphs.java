package io.tombolo.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published graphs that tests read from outside the project. */
public final class RealGraphs {
    private RealGraphs() {}

    /** Finds a file, and skips the test where the folder is absent, unless the build requires it. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("tombolo.graphs", "graphs")).normalize();
        String reason = "no real graphs at " + folder + ": name their folder with -Dtombolo.graphs";
        if (Boolean.getBoolean("tombolo.graphs.required")) {
            assertTrue(Files.isDirectory(folder), reason);
        }
        assumeTrue(Files.isDirectory(folder), reason);
        return folder.resolve(name);
    }

    /** A file's published figure, or the options that it needs. */
    public static String expected(String name, String column) throws IOException {
        List<List<String>> table = Files.readAllLines(file("expected.tsv")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        return table.stream()
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .orElseThrow()
                .get(table.get(0).indexOf(column));
    }
}
