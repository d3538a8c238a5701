package io.tombolo.kafka;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.TwoInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Holds an epoch's record until the barrier, by when every source task has told its lag. So it needs no state. */
final class LagOperator extends AbstractStreamOperator<EpochRecord>
        implements TwoInputStreamOperator<EpochRecord, Tuple2<Integer, Long>, EpochRecord> {
    private static final long serialVersionUID = 1;

    private final List<EpochRecord> held = new ArrayList<>();
    private final Map<Integer, Long> lagByTask = new HashMap<>();
    private volatile long lag;

    @Override
    public void open() {
        getMetricGroup().addGroup("tombolo").addGroup("stream").gauge("lag", () -> lag);
    }

    @Override
    public void processElement1(StreamRecord<EpochRecord> epoch) {
        held.add(epoch.getValue());
    }

    @Override
    public void processElement2(StreamRecord<Tuple2<Integer, Long>> report) {
        lagByTask.put(report.getValue().f0, report.getValue().f1);
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) {
        lag = lagByTask.values().stream().mapToLong(Long::longValue).sum();
        held.forEach(epoch -> output.collect(new StreamRecord<>(epoch.with("lag", lag))));
        held.clear();
    }
}
