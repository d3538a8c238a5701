package io.tombolo.batch.commands;

import io.tombolo.batch.BatchCommand;
import io.tombolo.batch.Query;
import io.tombolo.cli.Inputs;
import io.tombolo.config.Settings;
import io.tombolo.formats.results.Column;
import io.tombolo.greedy.IndependentSet;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.model.Machine;
import io.tombolo.model.Rows;

/** Lists the greedy independent set for the seed's order. */
public final class IndependentSetCommand extends BatchCommand {
    public IndependentSetCommand() {
        super(
                "independent-set",
                "Pick vertices until every other one has a picked neighbour, and none of them has.",
                "conflicts.csv --seed 7");
    }

    @Override
    protected Query query(Settings settings, Inputs inputs) {
        return new Picked();
    }

    private record Picked() implements Query {
        @Override
        public Keep keep() {
            return Keep.ALL;
        }

        @Override
        public Answer answer(Machine machine, NamedGraph named) {
            Rows picked = IndependentSet.find(machine, named.graph());
            return new Answer(
                    Column.ids("vertex"),
                    picked.drain(),
                    new Count("independent_vertices", machine.sum(picked.size())));
        }
    }
}
