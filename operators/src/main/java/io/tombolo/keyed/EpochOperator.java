package io.tombolo.keyed;

import io.tombolo.dynamic.answers.Change;
import io.tombolo.dynamic.epoch.Epoch;
import io.tombolo.dynamic.epoch.EpochSettings;
import io.tombolo.dynamic.epoch.Epochs;
import io.tombolo.dynamic.epoch.InitialGraph;
import io.tombolo.dynamic.epoch.Outlet;
import io.tombolo.dynamic.epoch.Progress;
import io.tombolo.dynamic.store.Placement;
import io.tombolo.dynamic.updates.Guards;
import io.tombolo.loop.EngineSettings;
import io.tombolo.loop.Requirements;
import io.tombolo.loop.WorkOperator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.IOUtils;
import org.apache.flink.util.OutputTag;

/**
 * Collects updates, and just before each checkpoint applies them and publishes what they changed. So the graph, its
 * answers and the output always belong to the same checkpoint.
 */
@SuppressWarnings("NullAway.Init") // Flink fills the transient fields through initializeState and open.
final class EpochOperator<T> extends WorkOperator<T> implements BoundedOneInput {
    static final OutputTag<Change> CHANGES = new OutputTag<>("changes", Types.POJO(Change.class));
    static final OutputTag<Epoch> EPOCHS = new OutputTag<>("epochs", Types.POJO(Epoch.class));

    private static final long serialVersionUID = 1;

    /** Stands for the end of the updates, which comes after every checkpoint. */
    private static final long END = Long.MAX_VALUE;

    final LiveGraph.Encoder<T> encoder;
    private final EpochSettings settings;
    private final InitialGraph initial;
    private transient boolean loaded;
    private transient boolean ended;
    private final Outlet outlet;
    private transient Recovery recovery;
    private transient ListState<byte[]> savedProgress;
    private transient ListState<byte[]> savedCutoffs;
    private transient ListState<byte[]> savedGuards;
    private transient Progress restored;
    private transient Agreement agreement;
    private transient Epochs epochs;
    private transient EpochMetrics epochMetrics;

    EpochOperator(
            LiveGraph.Encoder<T> encoder,
            EngineSettings engine,
            Outlet outlet,
            EpochSettings settings,
            InitialGraph initial) {
        super(engine);
        this.encoder = encoder;
        this.settings = settings;
        this.outlet = outlet;
        this.initial = initial;
    }

    @Override
    protected void require(Requirements job) {
        job.streamingMode();
        job.alignedCheckpoints();
        job.rocksDb();
    }

    @Override
    protected OptionalInt keyGroups() {
        return OptionalInt.of(Placement.GROUPS);
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        // One task saves it and all get it back, at any parallelism.
        savedProgress = context.getOperatorStateStore()
                .getUnionListState(new ListStateDescriptor<>("progress", BytePrimitiveArraySerializer.INSTANCE));
        savedCutoffs = context.getOperatorStateStore()
                .getUnionListState(new ListStateDescriptor<>("cutoffs", BytePrimitiveArraySerializer.INSTANCE));
        savedGuards = context.getOperatorStateStore()
                .getUnionListState(new ListStateDescriptor<>("guards", BytePrimitiveArraySerializer.INSTANCE));
        recovery = new Recovery(outlet, context.getOperatorStateStore());
        restored = Progress.START;
        for (byte[] saved : savedProgress.get()) {
            restored = Progress.decode(saved);
            loaded = true;
        }
    }

    @Override
    public void open() throws Exception {
        super.open();
        agreement = new Agreement(machine().count(), this::announce, notices());
        KeyedStore store = new KeyedStore(
                getKeyedStateBackend(),
                Placement.groupsOf(machine().index(), machine().count()));
        epochs = new Epochs(machine(), store, scratch(), settings, restored, System::currentTimeMillis);
        savedCutoffs.get().forEach(epochs.intake()::restoreCutoffs);
        Iterator<byte[]> guards = savedGuards.get().iterator();
        epochs.restoreGuards(guards.hasNext() ? Guards.decode(guards.next()) : Guards.NONE);
        // Every later checkpoint follows an epoch under today's guards.
        savedGuards.update(machine().index() == 0 ? List.of(settings.guards().encode()) : List.of());
        epochMetrics = new EpochMetrics(getMetricGroup().addGroup("tombolo").addGroup("stream"), restored);
    }

    @Override
    public void processElement(StreamRecord<T> update) throws Exception {
        epochs.intake().add(encoder.encode(update.getValue()));
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) throws Exception {
        if (!ended && meetAt(checkpoint)) {
            nextEpoch();
        }
        super.prepareSnapshotPreBarrier(checkpoint);
    }

    @Override
    public void notifyCheckpointAborted(long checkpoint) throws Exception {
        super.notifyCheckpointAborted(checkpoint);
        agreement.onAbort(checkpoint);
    }

    /** The last checkpoint comes too late for an epoch: by then the other stages have finished. */
    @Override
    public void endInput() throws Exception {
        ended = meetAt(END);
        nextEpoch();
        // The first may only have set a backlog aside.
        nextEpoch();
    }

    private boolean meetAt(long checkpoint) throws InterruptedException {
        boolean met = agreement.meetAt(checkpoint);
        if (met) {
            // The first round also gives all tasks the same budget.
            machine().sync();
        }
        return met;
    }

    private void nextEpoch() throws Exception {
        if (!loaded) {
            epochs.load(initial);
            loaded = true;
        }
        recovery.next(machine(), epochs, change -> output.collect(CHANGES, new StreamRecord<>(change)))
                .ifPresent(this::report);
    }

    private void report(Epoch epoch) {
        epochMetrics.add(epoch);
        if (machine().index() == 0) {
            output.collect(EPOCHS, new StreamRecord<>(epoch));
        }
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        savedProgress.update(machine().index() == 0 ? List.of(epochs.progress().encode()) : List.of());
        savedCutoffs.update(machine().index() == 0 ? List.of(epochs.intake().encodeCutoffs()) : List.of());
    }

    @Override
    public void close() throws Exception {
        IOUtils.closeAll(epochs, super::close);
    }
}
