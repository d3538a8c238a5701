package io.tombolo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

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

    /** Reads an edge list without the project's readers, given the lines above its edges and the target's position from 0. */
    public static List<Edge> edges(Path file, int skipped, int target) throws IOException {
        try (InputStream stored = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(skipped)
                    .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("%"))
                    .map(line -> line.strip().split("[\\s,|]+", -1))
                    .map(fields -> new Edge(fields[0], fields[target]))
                    .toList();
        }
    }
}
