package io.tombolo.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.model.Machine;
import io.tombolo.primitives.ByteExchange;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The updates that a task has received since the last checkpoint. All those of one edge come to one task, which keeps
 * only the last and hands it to both ends. So the ends cannot disagree, on the order or on the epoch.
 */
final class PendingUpdates implements Closeable {
    /** A label has at most 65,535 bytes, and may be an id with a suffix. */
    private static final int LONGEST_ID = 65_000;

    private final Machine machine;
    private final Path scratch;
    private final FactSorter byEdge;
    private long count;

    PendingUpdates(Machine machine, Path scratch) {
        this.machine = machine;
        this.scratch = scratch;
        byEdge = new FactSorter(scratch, machine.memory());
    }

    /** Gives the same bytes whichever end is named first. */
    static byte[] encode(boolean adds, String source, String target) {
        boolean inOrder = source.compareTo(target) <= 0;
        Fact fact = new Fact().set(id(inOrder ? source : target), Fact.EDGE, id(inOrder ? target : source), adds);
        return Arrays.copyOf(fact.bytes(), fact.length());
    }

    void add(byte[] update) {
        byEdge.add(update, update.length);
        count++;
    }

    long count() {
        return count;
    }

    /** Leaves the updates in the state, for a later checkpoint to apply. */
    void setAside(Backlog backlog, long updatesBefore) throws Exception {
        backlog.put(byEdge, updatesBefore);
        count = 0;
    }

    /** Brings back those that were set aside, ahead of those that came since. */
    void takeBack(Backlog backlog, long updatesBefore) throws Exception {
        setAside(backlog, updatesBefore);
        backlog.take(byEdge);
    }

    /** Collective. Changes edges, and leaves labels and bridge flags as published. Returns how many edges it gained. */
    long applyTo(KeyedGraph graph, ChangedEdges changed) throws Exception {
        EdgeEdits edits = new EdgeEdits(graph, changed);
        try (FactSorter byVertex = new FactSorter(scratch, machine.memory())) {
            sendToBothEnds().finish(byVertex::add);
            edits.applyAll(byVertex);
        }
        count = 0;
        return machine.sum(edits.endsGained) / 2;
    }

    private ByteExchange sendToBothEnds() throws Exception {
        ByteExchange exchange = new ByteExchange(machine);
        Fact reverse = new Fact();
        byEdge.drain((last, repeated) -> {
            last.sendToOwner(exchange, machine);
            reverse.set(/* vertex= */ last.other(), Fact.EDGE, /* other= */ last.vertex(), last.holds())
                    .sendToOwner(exchange, machine);
        });
        return exchange;
    }

    @Override
    public void close() throws IOException {
        byEdge.close();
    }

    private static byte[] id(String text) {
        byte[] id = text.getBytes(UTF_8);
        if (id.length == 0 || id.length > LONGEST_ID) {
            throw new IllegalArgumentException("An id has 1 to " + LONGEST_ID + " bytes, not " + id.length + ".");
        }
        return id;
    }

    static final class EdgeEdits extends VertexEdits {
        private final ChangedEdges changed;
        long endsGained;

        EdgeEdits(KeyedGraph graph, ChangedEdges changed) {
            super(graph);
            this.changed = changed;
        }

        @Override
        void edit(Vertex vertex, Fact fact) throws Exception {
            byte[] other = fact.other();
            long degree = vertex.degree();
            if (vertex.setEdge(other, fact.holds())) {
                changed.note(vertex, other, fact.holds());
                endsGained += vertex.degree() - degree;
            }
        }
    }
}
