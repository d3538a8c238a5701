package io.tombolo.table;

import io.tombolo.api.Update;
import io.tombolo.keyed.LiveGraph;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Counts the rows that assert each edge, which exists while its count is above zero. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class EdgeCounts extends AbstractStreamOperator<Update>
        implements OneInputStreamOperator<Update, Update>, BoundedOneInput {
    private static final long serialVersionUID = 1;

    /** When the edges are told. */
    enum Emission {
        ON_CHANGE,
        AT_END
    }

    private final ValueStateDescriptor<Long> counts = new ValueStateDescriptor<>("rows", Types.LONG);
    private final Emission emission;
    private final boolean inOrder;
    private transient ValueState<Long> count;

    private EdgeCounts(Emission emission, boolean inOrder) {
        this.emission = emission;
        this.inOrder = inOrder;
    }

    /**
     * Turns assertions and their retractions into updates of edges.
     *
     * @param inOrder whether a row comes before its retraction. If so, a retraction without a row is of one from before the
     *     changelog began, and is ignored. If not, it waits for its row.
     */
    static DataStream<Update> of(DataStream<Update> assertions, Emission emission, boolean inOrder, String uid) {
        return assertions
                .keyBy(EdgeCounts::ends, Types.TUPLE(Types.STRING, Types.STRING))
                .transform(uid, Types.POJO(Update.class), new EdgeCounts(emission, inOrder))
                .setMaxParallelism(LiveGraph.MAX_PARALLELISM)
                .uid(uid);
    }

    private static Tuple2<String, String> ends(Update edge) {
        return edge.source().compareTo(edge.target()) <= 0
                ? Tuple2.of(edge.source(), edge.target())
                : Tuple2.of(edge.target(), edge.source());
    }

    @Override
    public void open() throws Exception {
        super.open();
        count = getPartitionedState(counts);
    }

    @Override
    public void processElement(StreamRecord<Update> assertion) throws Exception {
        Long stored = count.value();
        long before = stored == null ? 0 : stored;
        long after = before + (assertion.getValue().adds() ? 1 : -1);
        if (after == 0 || (inOrder && after < 0)) {
            count.clear();
        } else {
            count.update(after);
        }
        if (emission == Emission.ON_CHANGE && (before > 0) != (after > 0)) {
            output.collect(assertion);
        }
    }

    @Override
    public void endInput() throws Exception {
        if (emission == Emission.AT_END) {
            this.<Tuple2<String, String>>getKeyedStateBackend()
                    .applyToAllKeys(VoidNamespace.INSTANCE, VoidNamespaceSerializer.INSTANCE, counts, (ends, rows) -> {
                        if (rows.value() > 0) {
                            output.collect(new StreamRecord<>(Update.add(ends.f0, ends.f1)));
                        }
                    });
        }
    }
}
