package io.tombolo.keyed;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Map;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.runtime.state.KeyedStateBackend;

/**
 * Updates that a checkpoint holds unapplied, in the key group of their edge. Setting them aside is a few large writes,
 * where applying them would read and write most vertices at every checkpoint.
 *
 * <pre>
 * backlog: updates before this batch (8) | number (4)  to version (1) | then for each update:
 *                                                         length (4) | id | length (4) | id | adds (1)
 * </pre>
 */
final class Backlog {
    private static final int CHUNK_BYTES = 16 << 10;

    private final KeyedStateBackend<Integer> backend;
    private final Iterable<Integer> groups;
    private final MapState<byte[], byte[]> chunks;
    private int number;

    Backlog(KeyedStateBackend<Integer> backend, Iterable<Integer> groups, MapState<byte[], byte[]> chunks) {
        this.backend = backend;
        this.groups = groups;
        this.chunks = chunks;
    }

    /** Empties the sorter into the state. */
    void put(FactSorter updates, long updatesBefore) throws Exception {
        Encoded[] byGroup = new Encoded[Placement.GROUPS];
        number = 0;
        updates.drain((update, repeated) -> {
            int group = Placement.group(Fact.pairHash(update.bytes()));
            if (byGroup[group] == null) {
                byGroup[group] = new Encoded().putByte(StateVersion.CURRENT);
            }
            byGroup[group].putId(update.vertex()).putId(update.other()).putFlag(update.holds());
            if (byGroup[group].size() >= CHUNK_BYTES) {
                write(group, updatesBefore, byGroup[group]);
                byGroup[group] = null;
            }
        });
        for (int group : groups) {
            if (byGroup[group] != null) {
                write(group, updatesBefore, byGroup[group]);
            }
        }
    }

    /** Empties the state into the sorter, the updates of an edge in their order. */
    void take(FactSorter updates) throws Exception {
        Fact update = new Fact();
        for (int group : groups) {
            backend.setCurrentKey(Placement.key(group));
            for (Iterator<Map.Entry<byte[], byte[]>> all = chunks.iterator(); all.hasNext(); all.remove()) {
                ByteBuffer in = ByteBuffer.wrap(all.next().getValue());
                StateVersion.check(in.get());
                while (in.hasRemaining()) {
                    updates.add(update.set(Encoded.read(in), Fact.EDGE, Encoded.read(in), in.get() != 0));
                }
            }
        }
    }

    private void write(int group, long updatesBefore, Encoded chunk) throws Exception {
        backend.setCurrentKey(Placement.key(group));
        chunks.put(new Encoded().putLong(updatesBefore).putInt(number++).toArray(), chunk.toArray());
    }
}
