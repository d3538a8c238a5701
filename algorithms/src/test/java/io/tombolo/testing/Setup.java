package io.tombolo.testing;

import io.tombolo.graph.Graph;
import io.tombolo.ids.EdgeBatch;
import io.tombolo.ids.IdBatch;
import io.tombolo.ingest.GraphBuilder;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.ingest.Names;
import io.tombolo.model.Budget;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Rows;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A parallelism and a budget to run an algorithm under. */
public record Setup(int count, long space, long memory) {
    public static final long AMPLE = 1 << 26;
    /** So little that sorts merge runs, tables fill by windows and dictionaries overflow. */
    public static final long SCARCE = 1 << 12;

    /** An algorithm on a numbered graph. */
    public interface Algorithm extends Serializable {
        Cursor rows(Machine machine, Graph graph);
    }

    public static List<Setup> assorted() {
        return List.of(
                new Setup(1, 1 << 20, AMPLE),
                new Setup(2, 1 << 20, AMPLE),
                new Setup(1, 8, SCARCE),
                new Setup(2, 2, AMPLE),
                new Setup(3, 64, AMPLE),
                new Setup(5, 16, SCARCE));
    }

    public Budget budget() {
        return new Budget(space, memory);
    }

    /** The result's rows with commas between the columns, of which the first {@code idColumns} are vertices. */
    public List<String> rows(Tasks tasks, List<Edge> edges, Keep keep, int idColumns, Algorithm algorithm) {
        return tasks
                .run(count, budget(), machine -> {
                    NamedGraph named = load(machine, edges, keep);
                    Rows result = copy(machine, algorithm.rows(machine, named.graph()));
                    List<String> rows = spell(result, named.names(), idColumns);
                    machine.sync();
                    return rows;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Deals the edges out to the tasks, in small batches. */
    public static NamedGraph load(Machine machine, List<Edge> edges, Keep keep) {
        GraphBuilder builder = new GraphBuilder(machine, keep);
        EdgeBatch batch = new EdgeBatch();
        for (int i = machine.index(); i < edges.size(); i += machine.count()) {
            batch.ends().add(edges.get(i).source());
            batch.ends().add(edges.get(i).target());
            if (batch.size() == 50) {
                builder.add(batch);
                batch.clear();
            }
        }
        builder.add(batch);
        return builder.build();
    }

    private static Rows copy(Machine machine, Cursor rows) {
        return machine.rows(rows.width()).addAll(rows);
    }

    private static List<String> spell(Rows result, Names names, int idColumns) {
        LongArrayList vertices = new LongArrayList();
        for (Cursor row = result.cursor(); row.next(); ) {
            for (int column = 0; column < idColumns; column++) {
                vertices.add(row.get(column));
            }
        }
        IdBatch ids = new IdBatch();
        names.resolve(vertices.elements(), vertices.size(), ids);
        List<String> rows = new ArrayList<>();
        for (Cursor row = result.cursor(); row.next(); ) {
            String[] cells = new String[row.width()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = column < idColumns
                        ? ids.string(rows.size() * idColumns + column)
                        : Long.toString(row.get(column));
            }
            rows.add(String.join(",", cells));
        }
        return rows;
    }
}
