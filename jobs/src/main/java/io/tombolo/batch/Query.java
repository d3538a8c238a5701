package io.tombolo.batch;

import io.tombolo.formats.Column;
import io.tombolo.formats.InputPlan;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.flink.util.function.BiConsumerWithException;

/** What a batch command asks of a graph. It travels to every task. */
interface Query extends Serializable {
    /** A figure of the whole result, such as the number of bridges. */
    record Count(String name, Number value) {}

    /**
     * One task's share of a table.
     *
     * @param folder within the output, with a closing slash; or empty
     * @param rows a long for each column: a vertex number where the column holds ids
     */
    record Result(String folder, List<Column> columns, Cursor rows) {}

    /** A file beside the tables, which one task writes when all else is done. */
    record Document(String name, BiConsumerWithException<Summary, OutputStream, IOException> writer) {}

    /**
     * All that a task found. Only the rows differ between tasks.
     *
     * @param notes what the user should know about the run
     */
    record Answer(List<Result> results, List<Count> counts, List<String> notes, List<Document> documents) {
        Answer(List<Column> columns, Cursor rows, List<Count> counts, List<String> notes) {
            this(List.of(new Result("", columns, rows)), counts, notes, List.of());
        }

        Answer(List<Column> columns, Cursor rows, Count... counts) {
            this(columns, rows, List.of(counts), List.of());
        }
    }

    /** Which edges the answer depends on. */
    Keep keep();

    /** Runs on all tasks together. */
    Answer answer(Machine machine, NamedGraph named);

    /** Files that it reads besides the graph. */
    default List<InputPlan> otherInputs() {
        return List.of();
    }
}
