package io.tombolo.batch.commands;

import io.tombolo.batch.BatchCommand;
import io.tombolo.batch.Query;
import io.tombolo.cli.Inputs;
import io.tombolo.config.Settings;
import io.tombolo.formats.results.Column;
import io.tombolo.greedy.Coloring;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.model.Machine;
import io.tombolo.model.Rows;
import io.tombolo.model.Table;
import io.tombolo.primitives.Sort;
import java.util.List;

/** Gives each vertex a colour that none of its neighbours has. */
public final class ColoringCommand extends BatchCommand {
    public ColoringCommand() {
        super("coloring", "Give each vertex a number that none of its neighbours has.", "conflicts.csv -o slots");
    }

    @Override
    protected Query query(Settings settings, Inputs inputs) {
        return new Colors();
    }

    private record Colors() implements Query {
        private static final List<Column> COLUMNS =
                List.of(new Column("vertex", Column.Type.ID), new Column("color", Column.Type.INTEGER));

        @Override
        public Keep keep() {
            return Keep.ALL;
        }

        @Override
        public Answer answer(Machine machine, NamedGraph named) {
            Table colors = Coloring.find(machine, named.graph());
            Rows distinct =
                    Sort.by(1).distinctIn(1).withinTask(machine, machine.rows(1).addAll(colors.cursor()));
            long count = machine.sum(
                    Sort.by(1).distinctIn(1).acrossTasks(machine, distinct).size());
            return new Answer(COLUMNS, colors.numbered(), new Count("colors", count));
        }
    }
}
