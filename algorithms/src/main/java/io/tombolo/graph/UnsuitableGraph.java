package io.tombolo.graph;

/** The graph is not of the kind that an algorithm needs. Every task throws the same. */
public final class UnsuitableGraph extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long[] vertices;

    /** The message has a {@code %s} for each vertex, where its id belongs. */
    public UnsuitableGraph(String message, long... vertices) {
        super(message);
        this.vertices = vertices.clone();
    }

    public long[] vertices() {
        return vertices.clone();
    }
}
