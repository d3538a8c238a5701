package io.tombolo.keyed;

import java.nio.ByteBuffer;

/**
 * How far the job has come, the same on every task.
 *
 * @param published the last epoch
 * @param labels how that epoch named components
 * @param applied the updates in the graph and its {@link Backlog}, which are ahead of the last epoch while a backlog drains
 * @param edges those in the graph
 * @param stale whether an edge has changed since the last epoch
 */
record Progress(Totals published, Labels labels, long applied, long edges, boolean stale) {
    static final Progress START = new Progress(Totals.EMPTY, Labels.STABLE, 0, 0, false);

    private static final int BYTES = 3 + 9 * Long.BYTES;

    Progress afterApplying(long updates, long edgesGained, boolean changed) {
        return new Progress(published, labels, applied + updates, edges + edgesGained, stale || changed);
    }

    Progress afterPublishing(Totals totals, Labels rule) {
        return new Progress(totals, rule, applied, edges, false);
    }

    Progress amended(long epoch, long changes) {
        Totals last = published;
        Totals totals = new Totals(
                epoch, last.updates(), last.vertices(), last.edges(), last.components(), last.bridges(), changes);
        return new Progress(totals, labels, applied, edges, stale);
    }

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
                .put((byte) (labels == Labels.MIN ? 1 : 0))
                .putLong(applied)
                .putLong(edges)
                .put((byte) (stale ? 1 : 0))
                .array();
    }

    static Progress decode(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record);
        StateVersion.check(in.get());
        Totals published = new Totals(
                in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong());
        return new Progress(
                published, in.get() != 0 ? Labels.MIN : Labels.STABLE, in.getLong(), in.getLong(), in.get() != 0);
    }
}
