package io.tombolo.connectivity;

import static io.tombolo.model.Table.NONE;

import io.tombolo.graph.Adjacency;
import io.tombolo.graph.Contraction;
import io.tombolo.graph.Graph;
import io.tombolo.graph.Links;
import io.tombolo.graph.LocalForest;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Table;
import io.tombolo.primitives.RandomOrder;
import io.tombolo.primitives.Search;

/**
 * Connected components by adaptive contraction (Behnezhad and others, Massively Parallel Computation via Remote Memory
 * Access, section 6, with the random ranks of Latypov and others' ShrinkGeneral).
 *
 * <p>Each vertex searches outwards until it meets one that comes before it in a random order, and follows that one. A
 * search passes its k-th vertex with probability 1/k, so it costs about the logarithm of its budget, while the graph
 * shrinks by about the budget. Repeated edges change nothing.
 */
public final class Components implements Contraction.Method {
    private final Machine machine;

    private Components(Machine machine) {
        this.machine = machine;
    }

    /** For each vertex, the smallest in its component. Collective. */
    public static Table find(Machine machine, Graph graph) {
        return Contraction.run(machine, graph, new Components(machine));
    }

    @Override
    public void link(Graph graph, RandomOrder order, int budget, Links links) {
        Adjacency adjacency = Adjacency.of(machine, graph, budget);
        int most = machine.hold(budget);
        Search.run(
                adjacency.arcs(),
                machine.share(graph.vertices()),
                budget / 4,
                () -> new BreadthFirst(adjacency, order, most, links));
    }

    @Override
    public Table finish(Graph graph) {
        return LocalForest.labels(machine, graph, rank -> {});
    }

    private static final class BreadthFirst implements Search {
        private final Adjacency adjacency;
        private final RandomOrder order;
        private final int budget;
        private final Links links;
        private final Visited visited = new Visited();
        private long originRank;
        private int expanded;
        private int lookups;
        private long key;

        BreadthFirst(Adjacency adjacency, RandomOrder order, int budget, Links links) {
            this.adjacency = adjacency;
            this.order = order;
            this.budget = budget;
            this.links = links;
        }

        @Override
        public long start(Cursor origin) {
            visited.restart(origin.get(0));
            originRank = order.rank(origin.get(0));
            expanded = lookups = 0;
            key = adjacency.firstArc(origin.get(0));
            return key;
        }

        @Override
        public long step(Cursor arc) {
            long neighbour = arc.get(Adjacency.NEIGHBOUR);
            if (neighbour == NONE) {
                links.finish(visited.origin());
                return DONE;
            } else if (order.rank(neighbour) < originRank) {
                links.follow(visited.origin(), neighbour);
                return DONE;
            } else if (++lookups == budget) {
                links.survive(visited.origin());
                return DONE;
            }
            visited.add(neighbour);
            key = Adjacency.nextArc(key, arc);
            if (key == NONE && ++expanded == visited.size()) {
                links.finish(visited.origin());
            } else if (key == NONE) {
                key = adjacency.firstArc(visited.get(expanded));
            }
            return key;
        }
    }
}
