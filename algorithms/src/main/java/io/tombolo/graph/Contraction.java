package io.tombolo.graph;

import static io.tombolo.model.Table.NONE;

import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Merge;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.primitives.RandomOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Shrinks a graph level by level until it fits on one task. As it shrinks, the lookups that the first level cost are
 * spread over fewer searches, so each may go further, and the number of levels hardly grows with the graph.
 */
public final class Contraction {
    private static final int FIRST_BUDGET = 32;
    /** A search takes a round trip a lookup, so longer ones would save less than they keep their round waiting. */
    private static final int LARGEST_BUDGET = 256;

    private final Machine machine;
    private final Method method;
    private final long firstVertices;

    /** What differs between algorithms that contract. Both methods are collective. */
    public interface Method {
        /** Decides the fate of each of this task's vertices, with at most {@code budget} lookups for each. */
        void link(Graph graph, RandomOrder order, int budget, Links links);

        /** Solves a graph that fits in the space: for each vertex, the smallest in its component. */
        Table finish(Graph graph);
    }

    private Contraction(Machine machine, Method method, long firstVertices) {
        this.machine = machine;
        this.method = method;
        this.firstVertices = firstVertices;
    }

    /** For each vertex, the smallest in its component. Collective. */
    public static Table run(Machine machine, Graph graph, Method method) {
        return machine.phase("contract", () -> {
            Table members = new Contraction(machine, method, graph.vertices())
                    .chooseMembers(graph, new RandomOrder(machine.seed()));
            return graph.vertices() <= machine.space() ? members : smallestMembers(machine, members);
        });
    }

    /** For each vertex, some member of its component, the same for all. */
    private Table chooseMembers(Graph first, RandomOrder firstOrder) {
        Deque<Clusters> levels = new ArrayDeque<>();
        Graph graph = first;
        for (RandomOrder order = firstOrder; graph.vertices() > machine.space(); order = order.next()) {
            Graph larger = graph;
            Clusters clusters = cluster(larger, order);
            graph = machine.phase("contract", () -> clusters.contract(machine, larger));
            if (!levels.isEmpty()) {
                larger.drop();
            }
            levels.push(clusters);
        }
        Graph smallest = graph;
        Table members = machine.phase("finish on one task", () -> method.finish(smallest));
        for (Clusters clusters : levels) {
            Table above = members;
            members = machine.phase("expand", () -> clusters.expand(machine, above));
            above.drop();
            clusters.drop();
        }
        return members;
    }

    private Clusters cluster(Graph graph, RandomOrder order) {
        int budget = (int)
                Math.min(Math.min(machine.space(), LARGEST_BUDGET), FIRST_BUDGET * firstVertices / graph.vertices());
        return machine.phase("search", () -> {
            Links links = new Links(machine, graph.vertices());
            method.link(graph, order, budget, links);
            return links.resolve();
        });
    }

    private static Table smallestMembers(Machine machine, Table members) {
        Table smallest = machine.table(members.size(), 1, Merge.MIN);
        // Vertices come in order, so a member seen before needs no write. That spares the task of a giant component.
        long[] recent = new long[1024];
        Arrays.fill(recent, NONE);
        for (Cursor vertex = members.numbered(); vertex.next(); ) {
            int slot = (int) (vertex.get(1) % recent.length);
            if (recent[slot] != vertex.get(1)) {
                recent[slot] = vertex.get(1);
                smallest.put(vertex.get(1), vertex.get(0));
            }
        }
        Rows labels = machine.rows(1);
        for (Cursor vertex = smallest.seal().lookUp(members.cursor(), 0); vertex.next(); ) {
            labels.add(vertex.get(1));
        }
        return machine.table(labels);
    }
}
