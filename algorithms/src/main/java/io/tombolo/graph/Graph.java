package io.tombolo.graph;

import io.tombolo.model.Machine;
import io.tombolo.model.Rows;
import io.tombolo.model.Stored;
import io.tombolo.model.Table;
import io.tombolo.primitives.Sort;
import java.util.List;

/**
 * An undirected graph on the vertices from 0 up to {@code vertices}, as one task sees it.
 *
 * @param edges this task's part: (source, target) with the source the smaller, and any further columns that an
 *     algorithm adds. An edge may be repeated, here or on other tasks.
 */
public record Graph(long vertices, Rows edges) implements Stored {
    public static final int SOURCE = 0;
    public static final int TARGET = 1;
    /** Where there is a third column, it ranks the edges without ties. */
    public static final int RANK = 2;

    /** In a graph as it was read, a third column is a weight instead, in the form of {@link io.tombolo.ids.Weights}. */
    public static final int WEIGHT = 2;

    /** Adds an edge with its ends in order, unless it is a self-loop. */
    public static void addEdge(Rows edges, long a, long b) {
        if (a != b) {
            edges.add(Math.min(a, b), Math.max(a, b));
        }
    }

    /** Consumes the edges, and stores them in order, with their repeats only in a multigraph. Collective. */
    public Table sortedEdges(Machine machine, boolean multigraph) {
        return machine.phase(
                "sort edges",
                () -> machine.table(Sort.by(2).distinctIn(multigraph ? 0 : 2).acrossTasks(machine, edges)));
    }

    @Override
    public List<Stored> parts() {
        return List.of(edges);
    }
}
