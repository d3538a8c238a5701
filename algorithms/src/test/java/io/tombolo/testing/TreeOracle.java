package io.tombolo.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** A forest rooted by a plain depth-first search, and the rows that follow from it. */
public final class TreeOracle {
    private final Map<String, String> parents = new HashMap<>();
    private final List<String> rows = new ArrayList<>();

    /** The root may be null. */
    public TreeOracle(List<Edge> edges, String root) {
        Graph<String, DefaultEdge> graph = Oracle.simpleGraph(edges);
        Stream.concat(Stream.ofNullable(root), graph.vertexSet().stream().sorted(Oracle.ID_ORDER))
                .forEachOrdered(vertex -> {
                    if (!parents.containsKey(vertex)) {
                        search(graph, vertex);
                    }
                });
    }

    /** Rows of vertex, parent, root, depth, preorder and subtree size. */
    public List<String> rows() {
        return rows;
    }

    /** Rows of first, second and ancestor, or with paths those followed by step and vertex. */
    public List<String> ancestors(List<Edge> pairs, boolean paths) {
        List<String> found = new ArrayList<>();
        for (Edge pair : pairs) {
            List<String> up = wayUp(pair.source());
            List<String> down = wayUp(pair.target());
            String ancestor = "";
            while (!up.isEmpty() && !down.isEmpty() && up.get(up.size() - 1).equals(down.get(down.size() - 1))) {
                ancestor = up.remove(up.size() - 1);
                down.remove(down.size() - 1);
            }
            String start = pair.source() + "," + pair.target() + "," + ancestor;
            if (!paths || ancestor.isEmpty()) {
                found.add(paths ? start + ",," : start);
                continue;
            }
            Collections.reverse(down);
            up.add(ancestor);
            up.addAll(down);
            IntStream.range(0, up.size()).forEach(step -> found.add(start + "," + step + "," + up.get(step)));
        }
        return found;
    }

    private List<String> wayUp(String vertex) {
        return new ArrayList<>(
                Stream.iterate(vertex, at -> !at.isEmpty(), parents::get).toList());
    }

    private void search(Graph<String, DefaultEdge> graph, String root) {
        List<String> order = new ArrayList<>();
        Map<String, Integer> depths = new HashMap<>(Map.of("", -1));
        Deque<String> stack = new ArrayDeque<>(List.of(root));
        parents.put(root, "");
        while (!stack.isEmpty()) {
            String vertex = stack.pop();
            order.add(vertex);
            depths.put(vertex, depths.get(parents.get(vertex)) + 1);
            for (String neighbour : Graphs.neighborListOf(graph, vertex).stream()
                    .sorted(Oracle.ID_ORDER.reversed())
                    .toList()) {
                if (parents.putIfAbsent(neighbour, vertex) == null) {
                    stack.push(neighbour);
                }
            }
        }
        Map<String, Integer> sizes = new HashMap<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            String vertex = order.get(i);
            int size = sizes.merge(vertex, 1, Integer::sum);
            sizes.merge(parents.get(vertex), size, Integer::sum);
            rows.add(vertex + "," + parents.get(vertex) + "," + root + "," + depths.get(vertex) + "," + i + "," + size);
        }
    }
}
