package io.tombolo.connectivity;

import static io.tombolo.model.Table.NONE;

import io.tombolo.components.Components;
import io.tombolo.graph.Graph;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.trees.RootedForest;

/** What stays connected whichever one edge is lost: the trees of a spanning forest once its bridges are cut. */
public final class TwoEdgeComponents {
    private TwoEdgeComponents() {}

    /** For each vertex, the smallest in its two-edge component. Collective. */
    public static Table find(Machine machine, Reach reach) {
        return machine.phase("two-edge components", () -> {
            Rows onCycles = machine.rows(2);
            for (Cursor node = reach.nodes(); node.next(); ) {
                if (node.get(RootedForest.PARENT) != NONE && !reach.hangsByBridge(node)) {
                    Graph.addEdge(onCycles, node.get(RootedForest.VERTEX), node.get(RootedForest.PARENT));
                }
            }
            return Components.find(machine, new Graph(reach.vertices(), onCycles));
        });
    }
}
