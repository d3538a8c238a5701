package io.tombolo.batch;

import io.tombolo.formats.Column;
import io.tombolo.formats.InputPlan;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import java.io.Serializable;
import java.util.List;

/** What a batch command asks of a graph. It travels to every task. */
interface Query extends Serializable {
    /** A figure of the whole result, such as the number of bridges. */
    record Count(String name, Number value) {}

    /**
     * One task's share of the result.
     *
     * @param rows a long for each column: a vertex number where the column holds ids
     * @param counts the same on every task
     * @param notes what the user should know about the run, the same on every task
     */
    record Answer(Cursor rows, List<Count> counts, List<String> notes) {
        Answer(Cursor rows, Count... counts) {
            this(rows, List.of(counts), List.of());
        }
    }

    List<Column> columns();

    /** Which edges the answer depends on. */
    Keep keep();

    /** Runs on all tasks together. */
    Answer answer(Machine machine, NamedGraph named);

    /** Files that it reads besides the graph. */
    default List<InputPlan> otherInputs() {
        return List.of();
    }
}
