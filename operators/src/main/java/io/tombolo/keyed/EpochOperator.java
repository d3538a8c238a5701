package io.tombolo.keyed;

import io.tombolo.loop.EngineSettings;
import io.tombolo.loop.WorkOperator;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.IOUtils;
import org.apache.flink.util.OutputTag;

/**
 * Collects updates, and just before each checkpoint applies them and publishes what they changed. So the graph, its
 * answers and the output always belong to the same checkpoint.
 */
@SuppressWarnings("NullAway.Init") // Flink fills the transient fields through initializeState and open.
final class EpochOperator extends WorkOperator<byte[]> {
    static final OutputTag<Change> CHANGES = new OutputTag<>("changes", Types.POJO(Change.class));
    static final OutputTag<Epoch> EPOCHS = new OutputTag<>("epochs", Types.POJO(Epoch.class));

    private static final long serialVersionUID = 1;

    private final EpochSettings settings;
    private final InitialGraph initial;
    private transient boolean loaded;
    private final Outlet outlet;
    private transient Recovery recovery;
    private transient ListState<byte[]> savedProgress;
    private transient Progress restored;
    private transient Epochs epochs;
    private transient EpochMetrics figures;

    EpochOperator(EngineSettings engine, Outlet outlet, EpochSettings settings, InitialGraph initial) {
        super(engine);
        this.settings = settings;
        this.outlet = outlet;
        this.initial = initial;
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        // One task saves it and all get it back, at any parallelism.
        savedProgress = context.getOperatorStateStore()
                .getUnionListState(new ListStateDescriptor<>("progress", BytePrimitiveArraySerializer.INSTANCE));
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
        Path scratch = getContainingTask()
                .getEnvironment()
                .getIOManager()
                .getSpillingDirectories()[0]
                .toPath();
        KeyedGraph graph = new KeyedGraph(
                getKeyedStateBackend(),
                KeyGroupRangeAssignment.computeKeyGroupRangeForOperatorIndex(
                        Placement.GROUPS, machine().count(), machine().index()));
        epochs = new Epochs(machine(), graph, scratch, settings, restored);
        figures = new EpochMetrics(getMetricGroup().addGroup("tombolo").addGroup("stream"), restored.published());
    }

    @Override
    public void processElement(StreamRecord<byte[]> update) {
        epochs.add(update.getValue());
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) throws Exception {
        if (Agreement.meetAt(machine(), checkpoint)) {
            if (!loaded) {
                epochs.load(initial);
                loaded = true;
            }
            recovery.next(machine(), epochs, change -> output.collect(CHANGES, new StreamRecord<>(change)))
                    .ifPresent(this::report);
        }
        super.prepareSnapshotPreBarrier(checkpoint);
    }

    private void report(Epoch epoch) {
        figures.add(epoch);
        if (machine().index() == 0) {
            output.collect(EPOCHS, new StreamRecord<>(epoch));
        }
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        savedProgress.update(machine().index() == 0 ? List.of(epochs.progress().encode()) : List.of());
    }

    @Override
    public void close() throws Exception {
        IOUtils.closeAll(epochs, super::close);
    }
}
