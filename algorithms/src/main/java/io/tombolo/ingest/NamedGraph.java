package io.tombolo.ingest;

import io.tombolo.graph.Graph;
import io.tombolo.model.Stored;
import java.util.List;

/** A graph, and the ids that its vertex numbers stand for. */
public record NamedGraph(Graph graph, Names names) implements Stored {
    @Override
    public List<Stored> parts() {
        return List.of(graph, names);
    }
}
