package io.tombolo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The right answers, from JGraphT, as rows with commas between the columns. It shares no code with the engine. */
public final class Oracle {
    public static final Comparator<String> ID_ORDER = Comparator.comparing(
                    Oracle::integer, Comparator.nullsLast(Comparator.<Long>naturalOrder()))
            .thenComparing(id -> id.getBytes(UTF_8), Arrays::compareUnsigned);

    static final Comparator<Edge> EDGE_ORDER =
            Comparator.comparing(Edge::source, ID_ORDER).thenComparing(Edge::target, ID_ORDER);

    private Oracle() {}

    /** Rows of vertex and component. */
    public static Set<String> components(List<Edge> edges) {
        return labelled(simpleGraph(edges));
    }

    /** Rows of source, target and the sizes of their sides. */
    public static Set<String> bridges(List<Edge> edges, boolean multigraph) {
        Graph<String, DefaultEdge> graph = simpleGraph(edges);
        Set<DefaultEdge> bridges = bridgeEdges(graph, edges, multigraph);
        Set<String> rows = new HashSet<>();
        for (Set<String> component : new ConnectivityInspector<>(graph).connectedSets()) {
            // Any spanning tree holds every bridge, with one of its sides as the subtree below it.
            List<String> order = new ArrayList<>(List.of(component.iterator().next()));
            Map<String, String> parents = new HashMap<>(Map.of(order.get(0), order.get(0)));
            for (int i = 0; i < order.size(); i++) {
                for (String neighbour : Graphs.neighborListOf(graph, order.get(i))) {
                    if (parents.putIfAbsent(neighbour, order.get(i)) == null) {
                        order.add(neighbour);
                    }
                }
            }
            Map<String, Integer> sizes = new HashMap<>();
            for (int i = order.size() - 1; i > 0; i--) {
                String vertex = order.get(i);
                String parent = parents.get(vertex);
                int below = sizes.merge(vertex, 1, Integer::sum);
                int above = component.size() - below;
                sizes.merge(parent, below, Integer::sum);
                if (bridges.contains(graph.getEdge(vertex, parent))) {
                    boolean childFirst = ID_ORDER.compare(vertex, parent) < 0;
                    rows.add(pair(vertex, parent) + "," + (childFirst ? below + "," + above : above + "," + below));
                }
            }
        }
        return rows;
    }

    /** Rows of vertex and two-edge component. */
    public static Set<String> twoEdgeComponents(List<Edge> edges, boolean multigraph) {
        Graph<String, DefaultEdge> graph = simpleGraph(edges);
        graph.removeAllEdges(bridgeEdges(graph, edges, multigraph));
        return labelled(graph);
    }

    public static Set<String> cutVertices(List<Edge> edges) {
        return onDeepStack(() -> new BiconnectivityInspector<>(simpleGraph(edges)).getCutpoints());
    }

    /** Rows of source, target and block, with a row for each repeat in a multigraph. */
    public static List<String> blocks(List<Edge> edges, boolean multigraph) {
        Graph<String, DefaultEdge> graph = simpleGraph(edges);
        Map<String, List<Integer>> blocksOf = new HashMap<>();
        List<Graph<String, DefaultEdge>> blocks =
                List.copyOf(onDeepStack(() -> new BiconnectivityInspector<>(graph).getBlocks()));
        for (int block = 0; block < blocks.size(); block++) {
            for (String vertex : blocks.get(block).vertexSet()) {
                blocksOf.computeIfAbsent(vertex, key -> new ArrayList<>()).add(block);
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        List<String> rows = new ArrayList<>();
        for (Edge edge : inOrder(edges).sorted(EDGE_ORDER).toList()) {
            boolean sourceHasFewer = blocksOf.get(edge.source()).size()
                    < blocksOf.get(edge.target()).size();
            String other = sourceHasFewer ? edge.target() : edge.source();
            int block = blocksOf.get(sourceHasFewer ? edge.source() : edge.target()).stream()
                    .filter(each -> blocks.get(each).containsVertex(other))
                    .findAny()
                    .orElseThrow();
            numbers.putIfAbsent(block, numbers.size());
            rows.add(edge.source() + "," + edge.target() + "," + numbers.get(block));
        }
        return multigraph ? rows : rows.stream().distinct().toList();
    }

    /** The forest's edges with the smaller id first, by Kruskal's algorithm. */
    public static List<Edge> spanningForest(List<Edge> edges, boolean maximum) {
        UnionFind<String> trees = new UnionFind<>(simpleGraph(edges).vertexSet());
        // Adding zero makes the two zeros one.
        Comparator<Edge> bestFirst =
                Comparator.comparingDouble(edge -> (maximum ? -edge.weight() : edge.weight()) + 0.0);
        List<Edge> forest = new ArrayList<>();
        for (Edge edge :
                inOrder(edges).sorted(bestFirst.thenComparing(EDGE_ORDER)).toList()) {
            if (!trees.inSameSet(edge.source(), edge.target())) {
                trees.union(edge.source(), edge.target());
                forest.add(new Edge(edge.source(), edge.target(), edge.weight() + 0.0));
            }
        }
        return forest;
    }

    /** Rows of vertex and cluster. */
    public static Set<String> clusters(List<Edge> edges, double threshold) {
        Graph<String, DefaultEdge> graph = simpleGraph(
                edges.stream().filter(edge -> edge.weight() >= threshold).toList());
        Graphs.addAllVertices(graph, simpleGraph(edges).vertexSet());
        return labelled(graph);
    }

    static Stream<Edge> inOrder(List<Edge> edges) {
        return edges.stream()
                .filter(edge -> !edge.source().equals(edge.target()))
                .map(edge -> ID_ORDER.compare(edge.source(), edge.target()) < 0
                        ? edge
                        : new Edge(/* source= */ edge.target(), /* target= */ edge.source(), edge.weight()));
    }

    /** The bridges without the sizes of their sides. */
    public static Set<String> bridgeEnds(List<Edge> edges, boolean multigraph) {
        return bridges(edges, multigraph).stream()
                .map(row -> row.replaceFirst(",\\d+,\\d+$", ""))
                .collect(Collectors.toSet());
    }

    /** Two ids as a result row has them, the smaller first. */
    public static String pair(String a, String b) {
        return ID_ORDER.compare(a, b) < 0 ? a + "," + b : b + "," + a;
    }

    public static Graph<String, DefaultEdge> simpleGraph(List<Edge> edges) {
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (Edge edge : edges) {
            graph.addVertex(edge.source());
            graph.addVertex(edge.target());
            if (!edge.source().equals(edge.target())) {
                graph.addEdge(edge.source(), edge.target());
            }
        }
        return graph;
    }

    private static Set<DefaultEdge> bridgeEdges(
            Graph<String, DefaultEdge> graph, List<Edge> edges, boolean multigraph) {
        Set<DefaultEdge> bridges = new HashSet<>(onDeepStack(() -> new BiconnectivityInspector<>(graph).getBridges()));
        Set<DefaultEdge> seen = new HashSet<>();
        for (Edge edge : edges) {
            DefaultEdge found = graph.getEdge(edge.source(), edge.target());
            if (multigraph && !seen.add(found)) {
                bridges.remove(found);
            }
        }
        return bridges;
    }

    private static Set<String> labelled(Graph<String, DefaultEdge> graph) {
        Set<String> rows = new HashSet<>();
        for (Set<String> component : new ConnectivityInspector<>(graph).connectedSets()) {
            String label = Collections.min(component, ID_ORDER);
            component.forEach(vertex -> rows.add(vertex + "," + label));
        }
        return rows;
    }

    /** JGraphT's search recurses as deep as the graph. */
    private static <T> T onDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        new Thread(null, task, "oracle", 1L << 30).start();
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Long integer(String id) {
        if (id.isEmpty() || !id.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'))) {
            return null;
        }
        try {
            long value = Long.parseLong(id);
            return Long.toString(value).equals(id) ? value : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
