package io.tombolo.keyed;

import io.tombolo.model.Machine;
import io.tombolo.model.RoundFigures;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.flink.util.function.FunctionUtils;

/** One task's side of the live graph: it collects updates, applies them, and works out what they changed. */
final class Epochs implements Closeable {
    /** So many updates at one checkpoint suggest that more are waiting. */
    private static final long BACKLOG = 20_000;

    private static final int READING_TO_COMPUTING = 3;

    private final Machine machine;
    private final KeyedGraph graph;
    private final Path scratch;
    private final EpochSettings settings;
    private final PendingUpdates pending;
    private Progress progress;
    private long readUntilNanos = System.nanoTime();

    Epochs(Machine machine, KeyedGraph graph, Path scratch, EpochSettings settings, Progress restored) {
        this.machine = machine;
        this.graph = graph;
        this.scratch = scratch;
        this.settings = settings;
        pending = new PendingUpdates(machine, scratch);
        progress = restored;
    }

    void add(byte[] update) {
        pending.add(update);
    }

    /** Must come before the first epoch. Collective. */
    void load(InitialGraph initial) throws Exception {
        progress = InitialLoad.run(machine, initial, graph, scratch);
    }

    /** Numbers the next epoch as if this one were the last. */
    void skipTo(long epoch) {
        progress = progress.amended(epoch, 0);
    }

    /** Publishes, as this epoch, all in which the outlet differs from the last answers. Collective. */
    void repair(Outlet outlet, long epoch, Consumer<Change> out) throws Exception {
        progress = progress.amended(epoch, Repair.publish(machine, graph, scratch, outlet, epoch, out));
    }

    Progress progress() {
        return progress;
    }

    /** Makes an epoch of the updates so far, unless there are none or a backlog is draining. Collective. */
    Optional<Epoch> next(Consumer<Change> out) {
        Optional<Epoch> epoch = machine.phase("epoch", FunctionUtils.uncheckedSupplier(() -> applyAndPublish(out)));
        // The figures would pile up otherwise.
        machine.takeRounds();
        return epoch;
    }

    @Override
    public void close() throws IOException {
        pending.close();
    }

    private Optional<Epoch> applyAndPublish(Consumer<Change> out) throws Exception {
        long updates = machine.sum(pending.count());
        long start = System.nanoTime();
        Totals last = progress.published();
        if (updates == 0 && progress.applied() == last.updates()) {
            return Optional.empty();
        }
        if (keepsReading(updates)) {
            pending.setAside(graph.backlog(), progress.applied());
            progress = progress.afterApplying(updates, 0, false);
            return Optional.empty();
        }
        if (progress.applied() > last.updates()) {
            pending.takeBack(graph.backlog(), progress.applied());
        }
        long reads = settings.budget(last, machine.count());
        ChangedEdges changed = new ChangedEdges(machine, Math.min(reads, machine.space()));
        // The edges of a first graph were not noted, and a new rule may rename any component.
        boolean everything = progress.stale() || (progress.labels() != settings.labels() && last.vertices() > 0);
        progress = progress.afterApplying(updates, pending.applyTo(graph, changed), changed.any(machine));
        Epoch.Method method;
        try (Answers answers = new Answers(machine, scratch, settings.labels(), last.epoch() + 1)) {
            method = answer(everything, changed, reads, answers);
            progress = progress.afterPublishing(answers.publish(graph, progress, out), settings.labels());
        }
        long lookups = machine.sum(
                machine.takeRounds().stream().mapToLong(RoundFigures::lookups).sum());
        long end = System.nanoTime();
        readUntilNanos = end + READING_TO_COMPUTING * (end - start);
        return Optional.of(
                new Epoch(progress.published(), method, lookups, TimeUnit.NANOSECONDS.toMicros(end - start)));
    }

    /** While a backlog drains, most of the time goes to reading it. */
    private boolean keepsReading(long updates) {
        return updates >= BACKLOG && machine.max(readUntilNanos - System.nanoTime()) > 0;
    }

    /** Takes the cheapest way that is open. Every task takes the same. */
    private Epoch.Method answer(boolean everything, ChangedEdges changed, long reads, Answers answers)
            throws Exception {
        if (!everything && !progress.stale()) {
            return Epoch.Method.UNCHANGED;
        }
        if (everything || !changed.complete(machine)) {
            Recompute.run(machine, graph, label -> true, progress.labels(), answers);
            return Epoch.Method.FULL;
        }
        if (SearchEpoch.run(machine, graph, changed, reads, answers)) {
            return Epoch.Method.SEARCH;
        }
        Recompute.run(machine, graph, changed.affectedLabels(machine), settings.labels(), answers);
        return Epoch.Method.AFFECTED;
    }
}
