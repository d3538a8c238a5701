package io.tombolo.api;

import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.transformations.SourceTransformation;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a stream of edges that ends. Its answers come after the last edge, in no order and without timestamps.
 *
 * <p>The job must run without checkpoints, in {@code STREAMING} mode, or in {@code BATCH} mode on the {@code Default}
 * scheduler. Other settings are refused with an {@link IllegalStateException}, and none is changed.
 */
public final class BoundedGraph {
    private final String name;
    private final DataStream<Edge> edges;
    private final boolean multigraph;
    private @Nullable DataStream<Membership> components;
    private @Nullable DataStream<Bridge> bridges;

    private BoundedGraph(String name, DataStream<Edge> edges, boolean multigraph) {
        if (edges.getTransformation().getTransitivePredecessors().stream()
                .anyMatch(step -> step instanceof SourceTransformation<?, ?, ?> source
                        && source.getBoundedness() != Boundedness.BOUNDED)) {
            throw new IllegalArgumentException(
                    "The edges of '" + name
                            + "' come from a source that never ends, so no answer would come. Bound the source, or use a ChangingGraph.");
        }
        this.name = name;
        this.edges = edges;
        this.multigraph = multigraph;
    }

    /**
     * A graph in which the repeats of an edge, in either direction, are one edge.
     *
     * @param name unique in the job; the operators' names and uids begin with it
     */
    public static BoundedGraph of(String name, DataStream<Edge> edges) {
        return new BoundedGraph(name, edges, false);
    }

    /** As {@link #of}, but each record is an edge of its own, so a doubled edge is no bridge. */
    public static BoundedGraph multigraph(String name, DataStream<Edge> edges) {
        return new BoundedGraph(name, edges, true);
    }

    /** A record for each vertex. */
    public DataStream<Membership> components() {
        if (components == null) {
            components = BoundedOperator.ask(edges, name + "-components", new Question.OfComponents());
        }
        return components;
    }

    /** A record for each bridge. */
    public DataStream<Bridge> bridges() {
        if (bridges == null) {
            bridges = BoundedOperator.ask(edges, name + "-bridges", new Question.OfBridges(multigraph));
        }
        return bridges;
    }
}
