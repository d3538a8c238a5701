package io.tombolo.testing;

import static io.tombolo.testing.ConnectivityCases.assertSameRows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Checks result rows against JGraphT, or against what defines a right answer where there are many. */
public final class Checks {
    private Checks() {}

    public static void assertMaximalIndependentSet(List<Edge> edges, List<String> rows) {
        Graph<String, DefaultEdge> graph = Oracle.simpleGraph(edges);
        Set<String> picked = new HashSet<>(rows);
        assertSameRows(
                rows,
                graph.vertexSet().stream()
                        .filter(vertex ->
                                Graphs.neighborListOf(graph, vertex).stream().noneMatch(picked::contains))
                        .toList());
    }

    public static void assertMaximalMatching(List<Edge> edges, List<String> rows) {
        Graph<String, DefaultEdge> graph = Oracle.simpleGraph(edges);
        for (String[] pair : cells(rows)) {
            assertThat(graph.containsEdge(pair[0], pair[1]))
                    .as("%s-%s is an edge between unmatched vertices", pair[0], pair[1])
                    .isTrue();
            graph.removeAllVertices(List.of(pair));
        }
        assertThat(graph.edgeSet()).isEmpty();
    }

    public static void assertColoring(List<Edge> edges, List<String> rows) {
        Graph<String, DefaultEdge> graph = Oracle.simpleGraph(edges);
        Map<String, Integer> colors = column(rows, 1);
        assertSameRows(colors.keySet(), graph.vertexSet());
        assertThat(colors.keySet())
                .allMatch(vertex -> colors.get(vertex) >= 0 && colors.get(vertex) <= graph.degreeOf(vertex));
        assertThat(graph.edgeSet())
                .noneMatch(edge -> colors.get(graph.getEdgeSource(edge)).equals(colors.get(graph.getEdgeTarget(edge))));
    }

    public static void assertStrongComponents(List<Edge> arcs, List<String> rows) {
        List<Set<String>> components =
                new KosarajuStrongConnectivityInspector<>(weighted(arcs, true)).stronglyConnectedSets();
        Map<String, Integer> orders = column(rows, 2);
        List<String> expected = new ArrayList<>();
        for (Set<String> component : components) {
            String label = Collections.min(component, Oracle.ID_ORDER);
            component.forEach(vertex -> expected.add(vertex + "," + label + "," + orders.get(label)));
        }
        assertSameRows(rows, expected);
        assertThat(orders.values().stream().distinct().sorted().toList())
                .isEqualTo(IntStream.range(0, components.size()).boxed().toList());
        assertThat(arcs).allMatch(arc -> orders.get(arc.source()) <= orders.get(arc.target()));
    }

    /** For the vertices reached. */
    public static Map<String, Double> distances(List<Edge> edges, String source, boolean directed) {
        Graph<String, DefaultWeightedEdge> graph = weighted(edges, directed);
        var paths = new DijkstraShortestPath<>(graph).getPaths(source);
        return graph.vertexSet().stream()
                .filter(vertex -> Double.isFinite(paths.getWeight(vertex)))
                .collect(Collectors.toMap(vertex -> vertex, paths::getWeight));
    }

    /** Stretching no edge is stretching no path. */
    public static void assertSpanner(List<Edge> edges, List<Edge> kept, int stretch) {
        Set<Edge> given = new HashSet<>(edges);
        assertThat(kept)
                .doesNotHaveDuplicates()
                .allMatch(edge -> given.contains(edge)
                        || given.contains(
                                new Edge(/* source= */ edge.target(), /* target= */ edge.source(), edge.weight())));
        Graph<String, DefaultWeightedEdge> spanner = weighted(kept, false);
        Graphs.addAllVertices(spanner, Oracle.simpleGraph(edges).vertexSet());
        kept.forEach(given::remove);
        var paths = new BidirectionalDijkstraShortestPath<>(spanner);
        assertThat(given)
                .allMatch(edge -> paths.getPathWeight(edge.source(), edge.target()) <= stretch * edge.weight());
    }

    /** Each ear is a cycle that starts a two-edge component, or a path or cycle that meets the earlier ears in just its ends. */
    public static void assertEars(List<Edge> edges, List<String> rows, boolean multigraph) {
        Set<String> bridges = Oracle.bridges(edges, multigraph).stream()
                .map(row -> firstTwo(row))
                .collect(Collectors.toSet());
        List<String> onCycles = edges.stream()
                .filter(edge -> !edge.source().equals(edge.target()))
                .map(edge -> Oracle.pair(edge.source(), edge.target()))
                .filter(pair -> !bridges.contains(pair))
                .toList();
        assertSameRows(rows.stream().map(row -> firstTwo(row)).toList(), multigraph ? onCycles : Set.copyOf(onCycles));

        Map<String, String> components = cells(Oracle.twoEdgeComponents(edges, multigraph)).stream()
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
        Set<String> built = new HashSet<>();
        Set<String> started = new HashSet<>();
        Map<Long, List<Edge>> ears = new TreeMap<>();
        cells(rows)
                .forEach(row -> ears.computeIfAbsent(Long.valueOf(row[2]), ear -> new ArrayList<>())
                        .add(new Edge(row[0], row[1])));
        for (List<Edge> ear : ears.values()) {
            Graph<String, DefaultWeightedEdge> graph = weighted(ear, true);
            assertThat(new ConnectivityInspector<>(graph).isConnected()).isTrue();
            assertThat(graph.vertexSet()).allMatch(vertex -> graph.degreeOf(vertex) <= 2);
            List<String> ends = graph.vertexSet().stream()
                    .filter(vertex -> graph.degreeOf(vertex) == 1)
                    .toList();
            List<String> met =
                    graph.vertexSet().stream().filter(built::contains).toList();
            boolean first = started.add(components.get(ear.get(0).source()));
            if (ends.isEmpty()) {
                assertThat(met).hasSize(first ? 0 : 1);
            } else {
                assertThat(met).isEqualTo(ends);
            }
            built.addAll(graph.vertexSet());
        }
    }

    /** How many components are left without some vertices. */
    public static int piecesWithout(List<Edge> edges, Collection<String> lost) {
        Graph<String, DefaultEdge> graph = Oracle.simpleGraph(edges);
        graph.removeAllVertices(lost);
        return new ConnectivityInspector<>(graph).connectedSets().size();
    }

    public static List<String[]> cells(Collection<String> rows) {
        return rows.stream().map(row -> row.split(",", -1)).toList();
    }

    private static String firstTwo(String row) {
        return row.substring(0, row.indexOf(',', row.indexOf(',') + 1));
    }

    private static Map<String, Integer> column(List<String> rows, int column) {
        return cells(rows).stream().collect(Collectors.toMap(row -> row[0], row -> Integer.valueOf(row[column])));
    }

    private static Graph<String, DefaultWeightedEdge> weighted(List<Edge> edges, boolean directed) {
        Graph<String, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (Edge edge : edges) {
            Graphs.addEdgeWithVertices(graph, edge.source(), edge.target(), edge.weight());
            if (!directed) {
                Graphs.addEdgeWithVertices(graph, edge.target(), edge.source(), edge.weight());
            }
        }
        return graph;
    }
}
