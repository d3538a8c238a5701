package io.tombolo.batch;

import io.tombolo.formats.Column;
import io.tombolo.graph.Graph;
import io.tombolo.ingest.Keep;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import java.io.Serializable;
import java.util.List;

/** What a batch command asks of a graph. It travels to every task. */
interface Query extends Serializable {
    /** A figure of the whole result, such as the number of bridges. */
    record Count(String name, long value) {}

    /**
     * One task's share of the result.
     *
     * @param rows a long for each column: a vertex number where the column holds ids
     * @param counts the same on every task
     */
    record Answer(Cursor rows, List<Count> counts) {}

    List<Column> columns();

    /** Which edges the answer depends on. */
    Keep keep();

    /** Runs on all tasks together. */
    Answer answer(Machine machine, Graph graph);
}
