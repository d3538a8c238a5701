package io.tombolo.batch;

import static io.tombolo.testing.ConnectivityCases.assertSameRows;
import static io.tombolo.testing.Tombolo.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.LongRun;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands beyond components and bridges, as a user sees them. */
class FamilyCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aSpanningForestKeepsTheBestOfRepeatsAndBreaksTiesByIds() throws IOException {
        Path edges = file("source,target,cost/b,a,5/a,b,0/b,c,-1.5/a,c,0/c,d,2e20/d,d,9");
        Outcome lightest = run("spanning-forest", edges);
        assertThat(lightest.out()).startsWith("source,target,weight\n");
        assertThat(lightest.rows()).containsExactlyInAnyOrder("b,c,-1.5", "a,b,0", "c,d,2.0E20");
        assertThat(lightest.err()).contains("weights from column 'cost'", "forest_edges: 3");
        assertThat(run("spanning-forest", edges, "--maximum").rows())
                .containsExactlyInAnyOrder("a,b,5", "a,c,0", "c,d,2.0E20");
        assertThat(run("spanning-forest", edges, "--weight", "none").err()).contains("forest_weight: 3");
        run("spanning-forest", file("a b 1/b c NaN")).assertRefused("line 2", "finite");
    }

    @Test
    void anEdgeAtTheThresholdCounts() throws IOException {
        Path scores = file("id_l,id_r,score/a,b,0.9/b,c,0.5/c,d,0.4999");
        Outcome outcome = run("clusters", scores, "--thresholds", "0.5,0.9,.50");
        assertThat(outcome.out()).startsWith("vertex,threshold,cluster\n");
        assertThat(outcome.rows())
                .containsExactlyInAnyOrder(
                        "a,0.5,a", "b,0.5,a", "c,0.5,a", "d,0.5,d", "a,0.9,a", "b,0.9,a", "c,0.9,c", "d,0.9,d");
        assertThat(outcome.err()).contains("clusters_at_0.5: 2, clusters_at_0.9: 3");
        run("clusters", scores).assertRefused("--thresholds");
        run("clusters", scores, "--thresholds", "0.5,NaN").assertRefused("finite numbers");
    }

    @Test
    void aTreeIsRootedWhereAskedAndACycleIsNamed() throws IOException {
        Path forest = file("1,2/2,1/2,3/2,x/7,7");
        assertThat(run("tree", forest, "--root", "3").rows())
                .containsExactlyInAnyOrder("3,,3,0,0,4", "2,3,3,1,1,3", "1,2,3,2,2,1", "x,2,3,2,3,1", "7,,7,0,0,1");
        assertThat(run("tree", forest, "--root", "3", "--algorithm", "leaf-sampling", "--space", 2)
                        .rows())
                .containsExactlyInAnyOrderElementsOf(
                        run("tree", forest, "--root", "3").rows());
        run("tree", forest, "--root", "100%s").assertRefused("--root '100%s' is no vertex");
        run("tree", forest, "--multigraph").assertRefused("between '1' and '2' is on a cycle");
        run("tree", file("a,b/b,c/c,d/d,b/d,e"), "--parallelism", 3, "--space", 2)
                .assertRefused("between 'c' and 'd' is on a cycle");
    }

    @Test
    void ancestorsAndPathsAreEmptyAcrossTrees() throws IOException {
        Path forest = file("1,2/2,3/2,4/8,9");
        Path pairs = file("first,second/3,4/4,9/1,1");
        assertThat(run("lca", forest, "--pairs", pairs).rows()).containsExactlyInAnyOrder("3,4,2", "4,9,", "1,1,1");
        Outcome paths = run("lca", forest, "--pairs", pairs, "--root", 4, "--paths");
        assertThat(paths.out()).startsWith("first,second,ancestor,step,vertex\n");
        assertThat(paths.rows())
                .containsExactlyInAnyOrder("3,4,4,0,3", "3,4,4,1,2", "3,4,4,2,4", "4,9,,,", "1,1,1,0,1");
        Path unknown = file("3,4/2,55");
        run("lca", forest, "--pairs", unknown, "--parallelism", 3)
                .assertRefused(unknown.getFileName().toString(), "'55'", "no vertex");
    }

    @Test
    void aFileOfPairsMayHaveItsHeaderAboveTextIds() throws IOException {
        assertThat(run("lca", file("a,b/a,c"), "--pairs", file("first,second/b,c"))
                        .rows())
                .containsExactly("b,c,a");
    }

    @Test
    void aDoubledEdgeIsACycleInAMultigraph() throws IOException {
        Path edges = file("a,b/b,a/b,c");
        assertThat(run("two-edge-components", edges, "--multigraph").rows())
                .containsExactlyInAnyOrder("a,a", "b,a", "c,c");
        assertThat(run("blocks", edges, "--multigraph").rows()).containsExactlyInAnyOrder("a,b,0", "a,b,0", "b,c,1");
        assertThat(run("cut-vertices", edges, "--multigraph").rows()).containsExactly("b");
    }

    @Test
    void methodsSayWhatTheyCannotDo() throws IOException {
        Path star = file("h,a/h,b/h,c");
        run("components", star, "--algorithm", "cycles").assertRefused("'h' has more than two neighbours");
        run("spanning-forest", star, "--algorithm", "sketch").assertRefused("auto or boruvka or filtering");
        assertThat(run("components", star, "--algorithm", "filtering", "--space", 2)
                        .err())
                .contains("more than the --space of 2");
        assertThat(run("components", star, "--algorithm", "filtering").err()).doesNotContain("--space");
    }

    @Test
    void aGeneratedGraphDependsOnItsSeedAlone() {
        List<String> rows =
                run("generate", "cycles", "--size", 600, "--parallelism", 1).rows();
        assertSameRows(
                run("generate", "cycles", "--size", 600, "--parallelism", 3).rows(), rows);
        assertThat(run("generate", "cycles", "--size", 600, "--seed", 2).rows())
                .hasSize(600)
                .isNotEqualTo(rows);
        Path graph = folder.resolve("graph");
        run("generate", "cycles", "--size", 600, "-o", graph);
        assertThat(run("components", graph, "--algorithm", "cycles").err()).contains("vertices: 600, components: 2");
        run("generate", "lattice").assertRefused("rmat, road, cycles or identity");
        run("generate", "rmat", "--size", 1000).assertRefused("at most 40");
    }

    @Test
    void aLongPathNeedsFewRoundsForEveryCommand() throws IOException {
        assertFewRoundsOnAPath(100_000);
    }

    @Test
    @LongRun
    void aPathOfAMillionVerticesNeedsFewRoundsForEveryCommand() throws IOException {
        assertFewRoundsOnAPath(1_000_000);
    }

    private void assertFewRoundsOnAPath(int vertices) throws IOException {
        List<Edge> edges = Shapes.path(vertices, 1);
        Path path = Files.write(
                folder.resolve("path"),
                edges.stream().map(edge -> edge.source() + " " + edge.target()).toList());
        Map<String, Long> degrees = edges.stream()
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        List<String> ends =
                degrees.keySet().stream().filter(id -> degrees.get(id) == 1).toList();
        Path pair = file(ends.get(0) + "," + ends.get(1));
        Map<List<Object>, String> expected = Map.of(
                List.of("two-edge-components"), "two_edge_components: " + vertices,
                List.of("cut-vertices"), "cut_vertices: " + (vertices - 2),
                List.of("blocks"), "blocks: " + (vertices - 1),
                List.of("spanning-forest"), "forest_weight: " + (vertices - 1),
                List.of("clusters", "--thresholds", "1,2"), "clusters_at_1: 1, clusters_at_2: " + vertices,
                List.of("tree", "--root", ends.get(0)), "trees: 1, depth: " + (vertices - 1));
        expected.forEach((command, counts) -> {
            Outcome outcome = run(Stream.concat(
                            command.stream(),
                            Stream.of(path, "--space", 1000, "-o", folder.resolve("out"), "--overwrite"))
                    .toArray());
            assertThat(outcome.err()).contains(counts).containsPattern("rounds: 1?\\d\\d,");
        });
        List<String> steps =
                run("lca", path, "--pairs", pair, "--paths", "--space", 1000).rows();
        String[] walk = new String[vertices];
        steps.stream().map(row -> row.split(",", -1)).forEach(row -> walk[Integer.parseInt(row[3])] = row[4]);
        assertThat(walk[0]).isEqualTo(ends.get(0));
        Set<Edge> known = new HashSet<>(edges);
        assertThat(IntStream.range(1, vertices)
                        .filter(i -> known.remove(new Edge(walk[i - 1], walk[i]))
                                || known.remove(new Edge(walk[i], walk[i - 1])))
                        .count())
                .isEqualTo(vertices - 1);
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "rows", ".csv"), rows.replace('/', '\n') + "\n");
    }
}
