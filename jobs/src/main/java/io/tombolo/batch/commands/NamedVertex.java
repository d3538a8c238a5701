package io.tombolo.batch.commands;

import static io.tombolo.model.Table.NONE;

import io.tombolo.config.Option;
import io.tombolo.formats.Printable;
import io.tombolo.graph.UnsuitableGraph;
import io.tombolo.ids.IdBatch;
import io.tombolo.ingest.NamedGraph;

/** A vertex that the user names in an option. */
final class NamedVertex {
    private NamedVertex() {}

    /** Refuses an id that is no vertex. */
    static long find(NamedGraph named, Option<String> option, String id) {
        IdBatch ids = new IdBatch();
        ids.add(id.strip());
        long vertex = named.names().find(ids)[0];
        if (vertex == NONE) {
            throw new UnsuitableGraph("--" + option.name() + " "
                    + Printable.quote(id.strip()).replace("%", "%%") + " is no vertex of the graph. Give one that is.");
        }
        return vertex;
    }
}
