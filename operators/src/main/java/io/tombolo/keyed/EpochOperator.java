package io.tombolo.keyed;

import io.tombolo.loop.EngineSettings;
import io.tombolo.loop.WorkOperator;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.FlinkRuntimeException;
import org.apache.flink.util.IOUtils;
import org.apache.flink.util.OutputTag;

/**
 * Collects updates, and just before each checkpoint applies them and publishes what they changed. So the graph, its
 * answers and the output always belong to the same checkpoint.
 */
@SuppressWarnings("NullAway.Init") // Flink fills the transient fields through initializeState and open.
final class EpochOperator extends WorkOperator<byte[]> {
    static final OutputTag<Change> CHANGES = new OutputTag<>("changes", Types.POJO(Change.class));
    static final OutputTag<Totals> EPOCHS = new OutputTag<>("epochs", Types.POJO(Totals.class));

    private static final long serialVersionUID = 1;

    /** So many updates at one checkpoint suggest that more are waiting. */
    private static final long BACKLOG = 20_000;

    private static final int READING_TO_RECOMPUTING = 3;

    private transient ListState<byte[]> savedProgress;
    private transient Progress progress;
    private transient Path scratch;
    private transient KeyedGraph graph;
    private transient PendingUpdates pending;
    private transient long readUntilNanos;

    EpochOperator(EngineSettings settings) {
        super(settings);
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        // One task saves it and all get it back, at any parallelism.
        savedProgress = context.getOperatorStateStore()
                .getUnionListState(new ListStateDescriptor<>("progress", BytePrimitiveArraySerializer.INSTANCE));
        progress = Progress.START;
        for (byte[] saved : savedProgress.get()) {
            progress = Progress.decode(saved);
        }
    }

    @Override
    public void open() throws Exception {
        super.open();
        scratch = getContainingTask()
                .getEnvironment()
                .getIOManager()
                .getSpillingDirectories()[0]
                .toPath();
        graph = new KeyedGraph(
                getKeyedStateBackend(),
                KeyGroupRangeAssignment.computeKeyGroupRangeForOperatorIndex(
                        Placement.GROUPS, machine().count(), machine().index()));
        pending = new PendingUpdates(machine(), scratch);
        readUntilNanos = System.nanoTime();
    }

    @Override
    public void processElement(StreamRecord<byte[]> update) {
        pending.add(update.getValue());
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) throws Exception {
        if (Agreement.meetAt(machine(), checkpoint)) {
            long updates = machine().sum(pending.count());
            if (updates > 0) {
                boolean changed = phase("apply", () -> pending.applyTo(graph));
                progress =
                        new Progress(progress.published(), progress.applied() + updates, progress.stale() || changed);
            }
            if (progress.applied() > progress.published().updates() && !keepsReading(updates)) {
                publish();
            }
        }
        // The figures would pile up otherwise.
        machine().takeRounds();
        super.prepareSnapshotPreBarrier(checkpoint);
    }

    /** While a backlog drains, most of the time goes to reading it. */
    private boolean keepsReading(long updates) {
        return updates >= BACKLOG && machine().max(readUntilNanos - System.nanoTime()) > 0;
    }

    private void publish() {
        long start = System.nanoTime();
        Totals totals = progress.stale()
                ? phase("epoch", () -> Recompute.run(machine(), graph, scratch, progress, this::emit))
                : progress.published().unchangedAfter(progress.applied());
        progress = new Progress(totals, totals.updates(), false);
        if (machine().index() == 0) {
            output.collect(EPOCHS, new StreamRecord<>(totals));
        }
        long end = System.nanoTime();
        readUntilNanos = end + READING_TO_RECOMPUTING * (end - start);
    }

    private void emit(Change change) {
        output.collect(CHANGES, new StreamRecord<>(change));
    }

    private <T> T phase(String name, Callable<T> body) {
        return machine().phase(name, () -> {
            try {
                return body.call();
            } catch (RuntimeException failure) {
                throw failure;
            } catch (Exception failure) {
                throw new FlinkRuntimeException(failure);
            }
        });
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        savedProgress.update(machine().index() == 0 ? List.of(progress.encode()) : List.of());
    }

    @Override
    public void close() throws Exception {
        IOUtils.closeAll(pending, super::close);
    }
}
