package io.tombolo.keyed;

import org.jspecify.annotations.Nullable;

/** Applies sorted facts to the graph with one read and at most one write a vertex. */
abstract class VertexEdits {
    private final KeyedGraph graph;
    private @Nullable Vertex current;

    VertexEdits(KeyedGraph graph) {
        this.graph = graph;
    }

    /** Whether to pass over a statement, without reading its vertex. */
    boolean skips(boolean repeated) {
        return false;
    }

    abstract void edit(Vertex vertex, Fact fact) throws Exception;

    /** Follows the last edit of a vertex. */
    void finish(Vertex vertex) throws Exception {
        vertex.save();
    }

    final void applyAll(FactSorter facts) throws Exception {
        facts.drain((fact, repeated) -> {
            if (!skips(repeated)) {
                edit(vertexOf(fact), fact);
            }
        });
        finishCurrent();
    }

    private Vertex vertexOf(Fact fact) throws Exception {
        if (current == null || !fact.isAbout(current.id())) {
            finishCurrent();
            current = graph.vertex(fact.vertex());
        }
        return current;
    }

    private void finishCurrent() throws Exception {
        if (current != null) {
            finish(current);
            current = null;
        }
    }
}
