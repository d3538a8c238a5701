package io.tombolo.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.model.Budget;
import io.tombolo.model.Machine;
import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.ThreadTasks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.flink.util.function.FunctionUtils;

/** Batches of updates, to be run as epochs on real keyed state and checked against the oracle after each. */
final class Script {
    private final List<List<Update>> batches = new ArrayList<>();

    record Update(boolean adds, Edge edge) {}

    /** One epoch's outcome, and every vertex's label after it. */
    record Outcome(Epoch epoch, Map<String, String> labels) {}

    private record Emitted(Epoch epoch, List<Change> changes) {}

    Script then(List<Update> batch) {
        if (!batch.isEmpty()) {
            batches.add(batch);
        }
        return this;
    }

    /** Takes updates such as {@code +a-b} and {@code -a-b}. */
    Script then(String... batch) {
        return then(Arrays.stream(batch)
                .map(text -> new Update(
                        text.startsWith("+"),
                        new Edge(text.substring(1).split("-", -1)[0], text.substring(text.lastIndexOf('-') + 1))))
                .toList());
    }

    List<Outcome> check(int tasks, long space, EpochSettings settings, Path scratch) {
        List<List<Emitted>> byTask = new ThreadTasks()
                .run(
                        tasks,
                        new Budget(space, 1 << 24),
                        machine -> FunctionUtils.uncheckedSupplier(() -> run(machine, settings, scratch))
                                .get());
        Map<String, Edge> edges = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        Set<String> bridges = new HashSet<>();
        List<Outcome> outcomes = new ArrayList<>();
        long updates = 0;
        for (int batch = 0; batch < batches.size(); batch++) {
            for (Update update : batches.get(batch)) {
                edges.compute(
                        Oracle.pair(update.edge.source(), update.edge.target()),
                        (pair, edge) -> update.adds ? update.edge : null);
                updates++;
            }
            Map<String, String> before = Map.copyOf(labels);
            Set<String> keys = new HashSet<>();
            for (List<Emitted> task : byTask) {
                task.get(batch).changes.forEach(change -> follow(change, labels, bridges, keys));
            }
            Epoch epoch = byTask.get(0).get(batch).epoch;
            List<Edge> graph = List.copyOf(edges.values());
            Map<String, String> smallest = Oracle.components(graph).stream()
                    .map(row -> row.split(",", -1))
                    .collect(Collectors.toMap(row -> row[0], row -> row[1]));
            assertThat(labels)
                    .as("%s", epoch)
                    .isEqualTo(
                            settings.labels() == Labels.MIN
                                    ? smallest
                                    : ExpectedLabels.stable(before, smallest, batch + 1));
            assertThat(bridges)
                    .as("%s", epoch)
                    .isEqualTo(Oracle.bridges(graph, false).stream()
                            .map(row -> row.replaceAll(",\\d+,\\d+$", ""))
                            .collect(Collectors.toSet()));
            long components = Set.copyOf(smallest.values()).size();
            assertThat(Set.copyOf(labels.values()))
                    .as("a label for each component")
                    .hasSize((int) components);
            long links = graph.stream()
                    .filter(edge -> !edge.source().equals(edge.target()))
                    .count();
            assertThat(epoch.totals())
                    .isEqualTo(new Totals(
                            batch + 1, updates, smallest.size(), links, components, bridges.size(), keys.size()));
            outcomes.add(new Outcome(epoch, Map.copyOf(labels)));
        }
        return outcomes;
    }

    private static void follow(Change change, Map<String, String> labels, Set<String> bridges, Set<String> keys) {
        String edge = change.vertex() + "," + change.other();
        boolean changed =
                switch (change.kind()) {
                    case LABELLED ->
                        !change.other().equals(labels.put(change.vertex(), change.other()))
                                && keys.add(change.vertex());
                    case LEFT -> labels.remove(change.vertex()) != null && keys.add(change.vertex());
                    case BRIDGE -> bridges.add(edge) && keys.add(edge);
                    case NO_LONGER_BRIDGE -> bridges.remove(edge) && keys.add(edge);
                };
        assertThat(changed).as("%s is news", change).isTrue();
    }

    private List<Emitted> run(Machine machine, EpochSettings settings, Path scratch) throws Exception {
        List<Emitted> emitted = new ArrayList<>();
        try (KeyedTask task = new KeyedTask(machine.index(), machine.count());
                Epochs epochs = new Epochs(machine, task.graph, scratch, settings, Progress.START)) {
            for (List<Update> batch : batches) {
                for (Update update : batch) {
                    byte[] encoded = LiveGraph.update(update.adds, update.edge.source(), update.edge.target());
                    if (Placement.task(Fact.pairHash(encoded), machine.count()) == machine.index()) {
                        epochs.add(encoded);
                    }
                }
                List<Change> changes = new ArrayList<>();
                emitted.add(new Emitted(epochs.next(changes::add).orElseThrow(), changes));
            }
            if (epochs.progress().published().vertices() == 0) {
                assertThat(task.keysOf("vertices") + task.keysOf("pages"))
                        .as("state of an empty graph")
                        .isZero();
            }
        }
        return emitted;
    }
}
