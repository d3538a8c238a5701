package io.tombolo.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tombolo.testing.RealGraphs;
import io.tombolo.testing.Tombolo;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeTest {
    @TempDir
    Path folder;

    static Stream<String> realGraphs() {
        return Stream.of(
                "wiki-Vote.txt.gz",
                "out.opsahl-powergrid",
                "CollegeMsg.txt",
                "Email-Enron.txt",
                "as-caida20071105.txt",
                "rome99.gr",
                "netscience.mtx",
                "jagmesh7.mtx",
                "astro-ph.graph",
                "ldbc-person_knows_person_0_0.csv",
                "splink-fake_1000_labels.csv");
    }

    @ParameterizedTest
    @MethodSource("realGraphs")
    void realGraphsGiveThePublishedCounts(String name) throws IOException {
        Path file = RealGraphs.file(name);
        String[] options = RealGraphs.expected(name, "options").split(" ", -1);
        Path out = analyze(file, (Object[]) options);
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        for (String count :
                "vertices edges components largest bridges cut_vertices two_edge_components blocks".split(" ", -1)) {
            assertThat(summary.get(count).asText()).as(count).isEqualTo(RealGraphs.expected(name, count));
        }
        for (String table : List.of("vertices", "edges", "components")) {
            assertThat(rows(out, table)).hasSize(summary.get(table).asInt());
        }
        String weight = RealGraphs.expected(name, "forest_weight");
        if (!weight.isEmpty()) {
            String err = Tombolo.run("spanning-forest", file).err();
            assertThat(Double.parseDouble(err.replaceAll("(?s).*forest_weight: (\\S+).*", "$1")))
                    .isCloseTo(Double.parseDouble(weight), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "example-directed.e, example-directed-WCC",
        "example-undirected.e, example-undirected-WCC",
        "wcc-dir-input, wcc-dir-output",
        "wcc-undir-input, wcc-undir-output"
    })
    void ldbcsReferenceComponentsAgree(String input, String reference) throws IOException {
        Path out = analyze(RealGraphs.file("ldbc/" + input));
        assertThat(rows(out, "vertices").stream().map(row -> row.replaceAll("(\\d+),(\\d+),.*", "$1 $2")))
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RealGraphs.file("ldbc/" + reference)));
    }

    @Test
    void theTablesDescribeEachVertexEdgeAndComponent() throws IOException {
        Path edges = file("source,target/a,b/b,c/c,a/c,d/d,e/e,d/z,z");
        Path out = analyze(edges, "--space", 2, "--parallelism", 3);
        assertThat(Files.readString(out.resolve("vertices/part-00000.csv")))
                .startsWith("vertex,component,two_edge_component,degree,is_cut_vertex,cut_off\n");
        assertThat(rows(out, "vertices"))
                .containsExactlyInAnyOrder(
                        "a,a,a,2,false,0",
                        "b,a,a,2,false,0",
                        "c,a,a,3,true,2",
                        "d,a,d,2,true,1",
                        "e,a,e,1,false,0",
                        "z,z,z,0,false,0");
        assertThat(rows(out, "edges"))
                .containsExactlyInAnyOrder(
                        "a,b,a,0,false,0", "a,c,a,0,false,0", "b,c,a,0,false,0", "c,d,a,1,true,2", "d,e,a,2,true,1");
        assertThat(rows(out, "components")).containsExactlyInAnyOrder("a,5,5,0.5,2,2", "z,1,0,0,0,0");
        assertThat(Files.readString(out.resolve("report.html"))).contains(": searched");

        assertThat(rows(analyze(edges, "--multigraph"), "components")).contains("a,5,6,0.6,1,2");
        assertThat(Files.readString(analyze(file("source,target")).resolve("report.html")))
                .contains("The graph is empty.");
        assertThat(Tombolo.run("analyze", edges).err()).contains("Give -o a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "parquet", "excel-csv"})
    void resultsInEveryFormatAreTheNextCommandsInput(String format) throws IOException {
        Path out = analyze(file("source,target/007,=1+1/7,\"é,\"\"\"/lone,lone"), "--output-format", format);
        assertThat(Tombolo.run("components", out.resolve("edges"), "--vertices", out.resolve("vertices"))
                        .rows())
                .containsExactlyInAnyOrder("007,007", "=1+1,007", "7,7", "\"é,\"\"\",7", "lone,lone");
    }

    @Test
    void parquetIsRefusedOnStandardOutput() throws IOException {
        Outcome outcome = Tombolo.run("components", file("1,2"), "--output-format", "parquet");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Give -o a folder");
    }

    private Path analyze(Path input, Object... options) {
        Path out = folder.resolve("out");
        Outcome outcome =
                Tombolo.run(Stream.concat(Stream.of("analyze", input, "-o", out, "--overwrite"), Stream.of(options))
                        .filter(word -> !word.equals(""))
                        .toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return out;
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "edges", ".csv"), lines.replace('/', '\n') + "\n");
    }

    private static List<String> rows(Path out, String table) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Stream<Path> parts = Files.list(out.resolve(table))) {
            for (Path part : parts.toList()) {
                Files.readAllLines(part).stream().skip(1).forEach(rows::add);
            }
        }
        return rows;
    }
}
