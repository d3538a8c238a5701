package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.Tombolo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.streaming.util.TestStreamEnvironment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the programs that the manual shows. The package {@code released}, among the test resources, holds the same
 * programs as class files that were compiled against release 0.1.0.
 */
class ExamplesTest {
    private static final List<Edge> EDGES = Shapes.withMixedIds(Shapes.random(300, 330, 1));

    @ParameterizedTest
    @ValueSource(strings = {"example", "released"})
    void weakLinksPrintsTheOraclesAnswers(String build) throws Throwable {
        List<String> lines = printedBy(
                build + ".WeakLinks", EDGES.stream().map(ExamplesTest::row).toArray(String[]::new));

        assertThat(rows(lines, "component")).containsExactlyInAnyOrderElementsOf(Oracle.components(EDGES));
        assertThat(rows(lines, "bridge")).containsExactlyInAnyOrderElementsOf(Oracle.bridges(EDGES, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"example", "released"})
    void liveLinksPrintsChangesThatAddUpToThem(String build) throws Throwable {
        List<Edge> removed = EDGES.subList(0, 100);
        String[] updates = Stream.concat(
                        EDGES.stream().map(edge -> "+" + row(edge)),
                        removed.stream().map(edge -> "-" + row(edge)))
                .toArray(String[]::new);
        Set<String> gone = removed.stream()
                .map(edge -> Oracle.pair(edge.source(), edge.target()))
                .collect(Collectors.toSet());
        List<Edge> left = EDGES.stream()
                .filter(edge -> !gone.contains(Oracle.pair(edge.source(), edge.target())))
                .toList();

        List<String> lines = printedBy(build + ".LiveLinks", updates);

        // Stable labels depend on where the epochs fall, so compare what they join.
        List<Edge> sameLabel = new ArrayList<>();
        Map<String, String> firsts = new HashMap<>();
        latest(rows(lines, "component"), "null")
                .forEach((vertex, label) ->
                        sameLabel.add(new Edge(vertex, firsts.computeIfAbsent(label, absent -> vertex))));
        assertThat(Oracle.components(sameLabel)).isEqualTo(Oracle.components(left));
        assertThat(latest(rows(lines, "bridge"), "false").keySet())
                .containsExactlyInAnyOrderElementsOf(Oracle.bridgeEnds(left, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"WeakLinks", "LiveLinks"})
    void theManualShowsTheProgram(String name) throws IOException {
        String source = Files.readString(Path.of("src/test/java/example", name + ".java"));

        assertThat(Files.readString(Path.of("../docs/api.md"))).contains(source.substring(source.indexOf("/**")));
    }

    private static String row(Edge edge) {
        return edge.source() + "," + edge.target();
    }

    /** The fields of the records that one sink printed, with commas between them. */
    private static List<String> rows(List<String> lines, String sink) {
        return lines.stream()
                .filter(line -> line.startsWith(sink + ":"))
                .map(line -> line.replaceAll("^[^=]*=|]$", "").replaceAll(", \\w+=", ","))
                .toList();
    }

    /** Applies rows of epoch, key and value. */
    private static Map<String, String> latest(List<String> changes, String noLonger) {
        Map<String, String> values = new HashMap<>();
        for (String change : changes) {
            int last = change.lastIndexOf(',');
            values.put(change.substring(change.indexOf(',') + 1, last), change.substring(last + 1));
        }
        values.values().removeIf(noLonger::equals);
        return values;
    }

    private static List<String> printedBy(String program, String[] args) throws Throwable {
        PrintStream before = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TestStreamEnvironment.setAsContext(Tombolo.flink(), 3);
        System.setOut(new PrintStream(out, true, UTF_8));
        try {
            Class.forName(program).getMethod("main", String[].class).invoke(null, (Object) args);
        } finally {
            System.setOut(before);
            TestStreamEnvironment.unsetAsContext();
        }
        return out.toString(UTF_8).lines().toList();
    }
}
