package io.tombolo.dynamic.epoch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.dynamic.answers.Change;
import io.tombolo.dynamic.answers.Labels;
import io.tombolo.dynamic.answers.Subject;
import io.tombolo.dynamic.answers.Totals;
import io.tombolo.dynamic.store.MemoryStore;
import io.tombolo.dynamic.store.TestStore;
import io.tombolo.dynamic.updates.Guards;
import io.tombolo.dynamic.updates.Messages;
import io.tombolo.engine.model.Budget;
import io.tombolo.engine.model.Machine;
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
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Batches of updates, to be run as epochs and checked against the oracle after each. */
final class Script {
    private final List<Batch> batches = new ArrayList<>();
    private final Map<String, Edge> edges = new HashMap<>();
    private final Map<Integer, Guards> restarts = new HashMap<>();
    private final TestStore.Opener stores;
    private volatile long seed;

    /**
     * What arrives before one checkpoint.
     *
     * @param messages for a given number of tasks
     * @param now the clock at that checkpoint
     * @param graph the oracle's edges after it, one for each row that asserts it
     * @param updates how many the messages count as
     */
    record Batch(IntFunction<List<byte[]>> messages, long now, List<Edge> graph, long updates) {}

    record Update(boolean adds, Edge edge) {}

    /** One epoch's outcome, and every vertex's label after it. */
    record Outcome(Epoch epoch, Map<String, String> labels) {}

    private record Emitted(Epoch epoch, List<Change> changes) {}

    Script() {
        this(MemoryStore::new);
    }

    Script(TestStore.Opener stores) {
        this.stores = stores;
    }

    Script then(List<Update> batch) {
        List<byte[]> messages = new ArrayList<>();
        for (Update update : batch) {
            messages.add(Messages.update(update.adds, update.edge.source(), update.edge.target()));
            edges.compute(
                    Oracle.pair(update.edge.source(), update.edge.target()),
                    (pair, edge) -> update.adds ? update.edge : null);
        }
        return batch.isEmpty()
                ? this
                : then(new Batch(tasks -> messages, 0, List.copyOf(edges.values()), batch.size()));
    }

    Script then(Batch batch) {
        batches.add(batch);
        return this;
    }

    /** Starts again from the state before the next batch, with other guards. */
    void restartWith(Guards guards) {
        restarts.put(batches.size(), guards);
    }

    /** Takes updates such as {@code +a-b} and {@code -a-b}. */
    Script then(String... batch) {
        return then(Arrays.stream(batch)
                .map(text -> new Update(
                        text.startsWith("+"),
                        new Edge(text.substring(1).split("-", -1)[0], text.substring(text.lastIndexOf('-') + 1))))
                .toList());
    }

    /** Checks the searches in the stored graph, the index, and an index whose tags are often zero by chance. */
    List<Outcome> checkEveryWay(int tasks, long space, EpochSettings settings, Path scratch) {
        EpochSettings searches = varied(settings, false, 0);
        return check(
                tasks,
                space,
                settings.indexed() ? List.of(searches, settings, varied(settings, true, 1)) : List.of(searches),
                scratch);
    }

    static EpochSettings varied(EpochSettings settings, boolean indexed, long tagMask) {
        return new EpochSettings(
                settings.labels(),
                settings.searchBudget(),
                settings.edges(),
                settings.guards(),
                Set.of(Subject.values()),
                indexed,
                tagMask);
    }

    List<Outcome> check(int tasks, long space, EpochSettings settings, Path scratch) {
        return check(tasks, space, List.of(settings), scratch);
    }

    /** Checks each of these settings, which differ only in the way to the answers, and returns the outcomes of the first. */
    private List<Outcome> check(int tasks, long space, List<EpochSettings> ways, Path scratch) {
        EpochSettings settings = ways.get(0);
        List<List<List<Emitted>>> byWay = ways.stream()
                .map(way -> new ThreadTasks()
                        .<List<Emitted>>run(tasks, new Budget(space, 1 << 24), machine -> run(machine, way, scratch)))
                .toList();
        List<List<Emitted>> byTask = byWay.get(0);
        Map<String, String> labels = new HashMap<>();
        Set<String> bridges = new HashSet<>();
        List<Outcome> outcomes = new ArrayList<>();
        long updates = 0;
        FurtherAnswers further = new FurtherAnswers();
        for (int batch = 0; batch < batches.size(); batch++) {
            updates += batches.get(batch).updates;
            Map<String, String> before = Map.copyOf(labels);
            Set<String> keys = new HashSet<>();
            for (List<Emitted> task : byTask) {
                task.get(batch).changes.stream()
                        .filter(Script::isUsual)
                        .forEach(change -> follow(change, labels, bridges, keys));
            }
            Epoch epoch = byTask.get(0).get(batch).epoch;
            List<Edge> graph = batches.get(batch).graph;
            Map<String, String> smallest = Oracle.components(graph).stream()
                    .map(row -> row.split(",", -1))
                    .collect(Collectors.toMap(row -> row[0], row -> row[1]));
            assertThat(labels)
                    .as("%s", epoch)
                    .isEqualTo(expectedLabels(settings.labels(), before, smallest, batch + 1));
            assertThat(bridges)
                    .as("%s", epoch)
                    .isEqualTo(Oracle.bridgeEnds(graph, settings.edges().multigraph()));
            long components = Set.copyOf(smallest.values()).size();
            assertThat(Set.copyOf(labels.values()))
                    .as("a label for each component")
                    .hasSize((int) components);
            long links = graph.stream()
                    .filter(edge -> !edge.source().equals(edge.target()))
                    .map(edge -> Oracle.pair(edge.source(), edge.target()))
                    .distinct()
                    .count();
            assertThat(epoch.totals())
                    .isEqualTo(new Totals(
                            batch + 1, updates, smallest.size(), links, components, bridges.size(), keys.size()));
            if (settings.subjects().contains(Subject.EVENTS)) {
                further.check(epoch, changesOf(byTask, batch, settings), before, labels, graph);
            }
            for (int at = 1; at < ways.size(); at++) {
                List<List<Emitted>> way = byWay.get(at);
                Epoch other = way.get(0).get(batch).epoch;
                assertThat(changesOf(way, batch, settings))
                        .as("%s, by the index", other)
                        .isEqualTo(changesOf(byTask, batch, ways.get(at)));
                assertThat(other.totals()).isEqualTo(epoch.totals());
            }
            outcomes.add(new Outcome(epoch, Map.copyOf(labels)));
        }
        return outcomes;
    }

    private static Set<Change> changesOf(List<List<Emitted>> byTask, int batch, EpochSettings wanted) {
        return byTask.stream()
                .flatMap(task -> task.get(batch).changes.stream())
                .filter(change -> wanted.subjects().contains(change.kind().subject()))
                .collect(Collectors.toSet());
    }

    private Map<String, String> expectedLabels(
            Labels rule, Map<String, String> before, Map<String, String> smallest, long epoch) {
        return switch (rule) {
            case MIN -> smallest;
            case STABLE -> ExpectedLabels.stable(before, smallest, epoch);
            case OPAQUE ->
                ExpectedLabels.opaque(before, smallest, rank -> new String(Labels.opaque(seed, epoch, rank), UTF_8));
        };
    }

    private static boolean isUsual(Change change) {
        return Subject.USUAL.contains(change.kind().subject());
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
                    default -> false;
                };
        assertThat(changed).as("%s is news", change).isTrue();
    }

    private List<Emitted> run(Machine machine, EpochSettings settings, Path scratch) {
        List<Emitted> emitted = new ArrayList<>();
        seed = machine.seed();
        AtomicLong clock = new AtomicLong();
        try (TestStore task = stores.open(machine.index(), machine.count())) {
            Epochs epochs = new Epochs(machine, task, scratch, settings, Progress.START, clock::get);
            Guards guards = settings.guards();
            for (Batch batch : batches) {
                Guards next = restarts.get(emitted.size());
                if (next != null) {
                    epochs.close();
                    EpochSettings resumed = new EpochSettings(
                            settings.labels(),
                            settings.searchBudget(),
                            settings.edges(),
                            next,
                            settings.subjects(),
                            settings.indexed(),
                            settings.tagMask());
                    epochs = new Epochs(machine, task, scratch, resumed, epochs.progress(), clock::get);
                    epochs.restoreGuards(Guards.decode(guards.encode()));
                    guards = next;
                }
                for (byte[] message : batch.messages.apply(machine.count())) {
                    if (task.groups().contains(Messages.group(message))) {
                        epochs.intake().add(message);
                    }
                }
                clock.set(batch.now);
                List<Change> changes = new ArrayList<>();
                emitted.add(new Emitted(epochs.next(changes::add).orElseThrow(), changes));
            }
            epochs.close();
            if (epochs.progress().published().vertices() == 0) {
                assertThat(task.keysOf("vertices")
                                + (guards.ignored().isEmpty()
                                        ? task.keysOf("asserted-vertices") + task.keysOf("ignored-vertices")
                                        : 0)
                                + task.keysOf("pages")
                                + task.keysOf("rows"))
                        .as("state of an empty graph")
                        .isZero();
            }
        }
        return emitted;
    }
}
