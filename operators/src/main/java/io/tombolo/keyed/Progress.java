package io.tombolo.keyed;

import java.nio.ByteBuffer;

/**
 * How far the job has come, the same on every task.
 *
 * @param published the last epoch
 * @param applied the updates in the graph, which are ahead of the last epoch while a backlog drains
 * @param stale whether an edge has changed since the last epoch
 */
record Progress(Totals published, long applied, boolean stale) {
    static final Progress START = new Progress(Totals.EMPTY, 0, false);

    private static final int BYTES = 2 + 8 * Long.BYTES;

    byte[] encode() {
        return ByteBuffer.allocate(BYTES)
                .put(StateVersion.CURRENT)
                .putLong(published.epoch())
                .putLong(published.updates())
                .putLong(published.vertices())
                .putLong(published.edges())
                .putLong(published.components())
                .putLong(published.bridges())
                .putLong(published.changes())
                .putLong(applied)
                .put((byte) (stale ? 1 : 0))
                .array();
    }

    static Progress decode(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record);
        StateVersion.check(in.get());
        Totals published = new Totals(
                in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong());
        return new Progress(published, in.getLong(), in.get() != 0);
    }
}
