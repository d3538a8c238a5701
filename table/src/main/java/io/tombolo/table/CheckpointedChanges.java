package io.tombolo.table;

import io.tombolo.keyed.LiveGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.types.Row;

/**
 * Holds an epoch's changes back until its checkpoint is complete. After a restart the epochs may fall differently, so a
 * sink without transactions could otherwise keep a row that is never taken back. This way it gets the same changes again.
 */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState first.
final class CheckpointedChanges extends AbstractStreamOperator<Row> implements OneInputStreamOperator<Row, Row> {
    private static final long serialVersionUID = 1;
    private static final String STATE = "held";

    /** The rows are kept in this many lists, of which one at a time is on the heap. Stored state depends on it. */
    private static final int BUCKETS = 4096;

    /** Each row with the last checkpoint before it. */
    private transient ListState<Tuple2<Long, Row>> held;

    private transient BitSet filled;
    private transient long lastCheckpoint;

    private CheckpointedChanges() {}

    /** The changes of one key stay in order. The key is the first columns of a row of two strings. */
    static DataStream<Row> of(DataStream<Row> changes, int keyLength, String uid) {
        return changes.keyBy(row -> bucket(row, keyLength), Types.INT)
                .transform(uid, changes.getType(), new CheckpointedChanges())
                .setMaxParallelism(LiveGraph.MAX_PARALLELISM)
                .uid(uid);
    }

    private static int bucket(Row row, int keyLength) {
        int hash = 0;
        for (int column = 0; column < keyLength; column++) {
            hash = 31 * hash + row.<String>getFieldAs(column).hashCode();
        }
        return Math.floorMod(hash, BUCKETS);
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        held = context.getKeyedStateStore()
                .getListState(new ListStateDescriptor<>(STATE, Types.TUPLE(Types.LONG, IdType.STRING.pair())));
        lastCheckpoint = context.getRestoredCheckpointId().orElse(0);
        filled = new BitSet(BUCKETS);
        try (Stream<Integer> buckets = this.<Integer>getKeyedStateBackend().getKeys(STATE, VoidNamespace.INSTANCE)) {
            buckets.forEach(filled::set);
        }
    }

    @Override
    public void processElement(StreamRecord<Row> change) throws Exception {
        held.add(Tuple2.of(lastCheckpoint, change.getValue()));
        filled.set((Integer) getCurrentKey());
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        lastCheckpoint = context.getCheckpointId();
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) throws Exception {
        super.notifyCheckpointComplete(checkpoint);
        // Through a timer, since none fires after a stop has ended the task's output.
        var unused = getProcessingTimeService().registerTimer(0, time -> release(checkpoint));
    }

    @Override
    public void finish() throws Exception {
        release(Long.MAX_VALUE);
        super.finish();
    }

    private void release(long completed) throws Exception {
        for (int bucket = filled.nextSetBit(0); bucket >= 0; bucket = filled.nextSetBit(bucket + 1)) {
            setCurrentKey(bucket);
            List<Tuple2<Long, Row>> later = new ArrayList<>();
            for (Tuple2<Long, Row> change : held.get()) {
                if (change.f0 < completed) {
                    output.collect(new StreamRecord<>(change.f1));
                } else {
                    later.add(change);
                }
            }
            held.update(later);
            filled.set(bucket, !later.isEmpty());
        }
    }
}
