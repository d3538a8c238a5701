package io.tombolo.benchmarks.peers;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** JGraphT's bridges. Takes {@code EDGES OUT}. */
public final class JGraphTPeer {
    /** Its search recurses as deep as the graph. */
    private static final long STACK_BYTES = 4L << 30;

    private JGraphTPeer() {}

    public static void main(String[] args) throws Exception {
        Graph<Long, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                int blank = line.indexOf(' ');
                long source = Long.parseLong(line, 0, blank, 10);
                long target = Long.parseLong(line, blank + 1, line.length(), 10);
                if (source != target) {
                    Graphs.addEdgeWithVertices(graph, source, target);
                }
            }
        }
        FutureTask<Set<DefaultEdge>> bridges = new FutureTask<>(new BiconnectivityInspector<>(graph)::getBridges);
        new Thread(null, bridges, "search", STACK_BYTES).start();
        try (Writer out = Files.newBufferedWriter(
                Files.createDirectories(Path.of(args[1])).resolve("bridges"))) {
            for (DefaultEdge bridge : bridges.get()) {
                out.write(graph.getEdgeSource(bridge) + "," + graph.getEdgeTarget(bridge) + "\n");
            }
        }
    }
}
