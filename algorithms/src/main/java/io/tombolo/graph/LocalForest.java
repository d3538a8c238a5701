package io.tombolo.graph;

import io.tombolo.model.Cursor;
import io.tombolo.model.Exchange;
import io.tombolo.model.Machine;
import io.tombolo.model.Partition;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.primitives.Sort;
import io.tombolo.primitives.UnionFind;
import java.util.function.LongConsumer;

/** The end of a contraction: Kruskal's algorithm on task 0, over the forests that all tasks make of their edges. */
public final class LocalForest {
    private LocalForest() {}

    /**
     * For each vertex, the smallest in its component. If the edges have ranks, those of the minimum spanning forest go
     * to {@code forestRanks} on task 0. Collective.
     */
    public static Table labels(Machine machine, Graph graph, LongConsumer forestRanks) {
        int vertices = machine.hold(graph.vertices());
        Rows gathered = gather(machine, graph, vertices);
        Exchange labels = machine.exchange(1);
        if (machine.index() == 0) {
            UnionFind components = new UnionFind(vertices);
            for (Cursor edge = inRankOrder(machine, gathered); edge.next(); ) {
                if (joins(components, edge) && edge.width() > Graph.RANK) {
                    forestRanks.accept(edge.get(0));
                }
            }
            Partition shares = Partition.even(vertices, machine.count());
            for (int vertex = 0; vertex < vertices; vertex++) {
                labels.send(shares.owner(vertex), components.find(vertex));
            }
        }
        return machine.table(labels.finishBySender().get(0));
    }

    /** Rows of (source, target) or (rank, source, target) on task 0, at most a forest's worth from each task. */
    private static Rows gather(Machine machine, Graph graph, int vertices) {
        Rows own = machine.rows(graph.edges().width());
        for (Cursor edge = graph.edges().cursor(); edge.next(); ) {
            if (edge.width() > Graph.RANK) {
                own.add(edge.get(Graph.RANK), edge.get(Graph.SOURCE), edge.get(Graph.TARGET));
            } else {
                own.add(edge);
            }
        }
        boolean thin = own.size() >= vertices && machine.index() != 0;
        UnionFind forest = new UnionFind(thin ? vertices : 0);
        Exchange gather = machine.exchange(own.width());
        for (Cursor edge = thin ? inRankOrder(machine, own) : own.drain(); edge.next(); ) {
            if (!thin || joins(forest, edge)) {
                gather.send(0, edge);
            }
        }
        return gather.finishInOrder();
    }

    private static Cursor inRankOrder(Machine machine, Rows edges) {
        return (edges.width() > Graph.RANK ? Sort.by(1).withinTask(machine, edges) : edges).drain();
    }

    private static boolean joins(UnionFind forest, Cursor edge) {
        return forest.union((int) edge.get(edge.width() - 2), (int) edge.get(edge.width() - 1));
    }
}
