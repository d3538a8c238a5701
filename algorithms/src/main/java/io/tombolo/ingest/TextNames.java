package io.tombolo.ingest;

import io.tombolo.model.Stored;
import io.tombolo.model.Table;
import java.util.List;

/**
 * The text ids, in order.
 *
 * @param spans for each id, where its words start in the same task's share of {@code words}, and its length in bytes
 */
record TextNames(Table spans, Table words) implements Stored {
    @Override
    public List<Stored> parts() {
        return List.of(spans, words);
    }
}
