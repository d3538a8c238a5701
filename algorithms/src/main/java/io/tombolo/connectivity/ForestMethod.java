package io.tombolo.connectivity;

import io.tombolo.components.Boruvka;
import io.tombolo.graph.Contraction;
import io.tombolo.graph.Graph;
import io.tombolo.graph.LocalForest;
import io.tombolo.model.Machine;
import io.tombolo.model.Table;
import java.util.function.LongConsumer;

/** The ways to find a minimum spanning forest. All give the same one. */
public enum ForestMethod {
    AUTO,
    BORUVKA,
    FILTERING;

    /** Reports the ranks of the forest's edges, some perhaps twice, and returns the components. Collective. */
    Table span(Machine machine, Graph ranked, LongConsumer forestRanks) {
        return switch (this) {
            case AUTO ->
                Contraction.untilItFits(
                        machine,
                        ranked,
                        (level, links) -> PrimSearch.fromAll(machine, level, links, forestRanks),
                        forestRanks);
            case BORUVKA -> Boruvka.labels(machine, ranked, forestRanks);
            case FILTERING -> LocalForest.byFiltering(machine, ranked, forestRanks);
        };
    }
}
