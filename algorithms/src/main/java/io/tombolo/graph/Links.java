package io.tombolo.graph;

import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Merge;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.primitives.Search;
import io.tombolo.primitives.Sort;

/**
 * Gathers what one level of a {@link Contraction} decides about each vertex: that it follows another, that it survives
 * with its followers as one vertex of the next level, or that it and its followers are a whole component.
 */
public final class Links {
    private final Machine machine;
    /** Another vertex; the vertex itself if finished; or the vertex count plus its number on the next level. */
    private final Table pointers;

    private final Rows survivors;

    Links(Machine machine, long vertices) {
        this.machine = machine;
        pointers = machine.table(vertices, 1, Merge.SAME);
        survivors = machine.rows(1);
    }

    /** The leader must be in the same component, and following must never lead in a circle. */
    public void follow(long vertex, long leader) {
        pointers.put(vertex, leader);
    }

    public void survive(long vertex) {
        survivors.add(vertex);
    }

    public void finish(long vertex) {
        pointers.put(vertex, vertex);
    }

    /** Follows every chain of pointers to its end, in one adaptive round. Collective. */
    Clusters resolve() {
        long vertices = pointers.size();
        // In order, so that the next level does not depend on which search ended first.
        Table survivorTable = machine.table(Sort.by(1).withinTask(machine, survivors));
        for (Cursor survivor = survivorTable.numbered(); survivor.next(); ) {
            pointers.put(survivor.get(1), vertices + survivor.get(0));
        }
        Table ends = machine.table(vertices, 1, Merge.SAME);
        Search.run(pointers.seal(), pointers.numbered(), 2, () -> new Chase(ends));
        return new Clusters(ends.seal(), survivorTable);
    }

    private static final class Chase implements Search {
        private final Table ends;
        private long vertex;
        private long reached;

        Chase(Table ends) {
            this.ends = ends;
        }

        @Override
        public long start(Cursor origin) {
            vertex = reached = origin.get(0);
            return moveTo(origin.get(1));
        }

        @Override
        public long step(Cursor found) {
            return moveTo(found.get(0));
        }

        private long moveTo(long pointer) {
            if (pointer == reached || pointer >= ends.size()) {
                ends.put(vertex, pointer);
                return DONE;
            }
            reached = pointer;
            return pointer;
        }
    }
}
