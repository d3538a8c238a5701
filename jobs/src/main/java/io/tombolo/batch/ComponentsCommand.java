package io.tombolo.batch;

import io.tombolo.config.BatchOptions;
import io.tombolo.config.Settings;
import io.tombolo.components.Components;
import io.tombolo.formats.Column;
import io.tombolo.graph.Graph;
import io.tombolo.ingest.Keep;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.model.Merge;
import io.tombolo.model.Table;
import java.util.ArrayList;
import java.util.List;

/** Labels each vertex with the smallest id of its connected component. */
public final class ComponentsCommand extends BatchCommand {
    public ComponentsCommand() {
        super("components", "Label each vertex with its connected component.", "edges.csv -o components");
    }

    @Override
    Query query(Settings settings) {
        return new Labels(settings.find(BatchOptions.SUMMARY).isPresent());
    }

    /** Sizing the components costs a round, so it is done only for a summary file. */
    private record Labels(boolean withLargest) implements Query {
        @Override
        public List<Column> columns() {
            return List.of(new Column("vertex", Column.Type.ID), new Column("component", Column.Type.ID));
        }

        @Override
        public Keep keep() {
            return Keep.COMPONENTS;
        }

        @Override
        public Answer answer(Machine machine, Graph graph) {
            Table labels = Components.find(machine, graph);
            long components = 0;
            for (Cursor row = labels.numbered(); row.next(); ) {
                components += row.get(0) == row.get(1) ? 1 : 0;
            }
            List<Count> counts = new ArrayList<>(List.of(new Count("components", machine.sum(components))));
            if (withLargest) {
                counts.add(new Count("largest", machine.phase("sizes", () -> largest(machine, labels))));
            }
            return new Answer(labels.numbered(), counts);
        }

        private static long largest(Machine machine, Table labels) {
            Table sizes = machine.table(labels.partition(), 1, Merge.SUM);
            for (Cursor label = labels.cursor(); label.next(); ) {
                sizes.put(label.get(0), 1);
            }
            long largest = 0;
            for (Cursor size = sizes.seal().cursor(); size.next(); ) {
                largest = Math.max(largest, size.get(0));
            }
            return machine.max(largest);
        }
    }
}
