package io.tombolo.connectivity;

import io.tombolo.graph.Graph;
import io.tombolo.graph.LocalForest;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.primitives.Sort;

/**
 * The spanning forest of least or greatest weight. Ties go to the edge with the smaller (source, target), which makes it
 * unique. Of an edge's repeats, only the best can be in it.
 */
public final class WeightedForest {
    private WeightedForest() {}

    /** Consumes the graph. Rows are (source, target, weight). Collective. */
    public static Rows find(Machine machine, Graph weighted, boolean maximum, ForestMethod method) {
        return machine.phase("spanning forest", () -> {
            long sign = maximum ? -1 : 1;
            Rows edges = machine.rows(3);
            for (Cursor edge = weighted.edges().drain(); edge.next(); ) {
                edges.add(sign * edge.get(Graph.WEIGHT), edge.get(Graph.SOURCE), edge.get(Graph.TARGET));
            }
            if (method == ForestMethod.AUTO && weighted.vertices() <= Math.min(machine.space(), edges.size() / 2)) {
                edges = LocalForest.thin(
                        machine, Sort.by(3).withinTask(machine, edges).drain(), machine.hold(weighted.vertices()));
            }
            Table bestFirst = machine.table(Sort.by(3).acrossTasks(machine, edges));
            Rows forest = machine.rows(3);
            for (Cursor edge = SpanningForest.of(machine, weighted.vertices(), bestFirst, method)
                            .inside(machine)
                            .drain();
                    edge.next(); ) {
                forest.add(edge.get(1), edge.get(2), sign * edge.get(0));
            }
            return forest;
        });
    }
}
