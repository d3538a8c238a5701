package io.tombolo.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.ids.IdOrder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Publishes answers and records them in the graph. A fact that holds is a new label or bridge, one that does not is an
 * old one, and a statement that is made both ways has not changed. A bridge comes as a fact for each end.
 */
final class AnswerEdits extends VertexEdits {
    private final long epoch;
    private final Consumer<Change> out;
    private boolean labelChanges;
    private byte @Nullable [] newLabel;
    private long changes;

    AnswerEdits(KeyedGraph graph, long epoch, Consumer<Change> out) {
        super(graph);
        this.epoch = epoch;
        this.out = out;
    }

    long changes() {
        return changes;
    }

    @Override
    boolean skips(boolean repeated) {
        return repeated;
    }

    @Override
    void edit(Vertex vertex, Fact fact) throws Exception {
        byte[] other = fact.other();
        if (fact.kind() == Fact.LABEL) {
            labelChanges = true;
            newLabel = fact.holds() ? other : newLabel;
            return;
        }
        vertex.setBridge(other, fact.holds());
        if (IdOrder.compare(vertex.id(), other) < 0) {
            publish(fact.holds() ? Change.Kind.BRIDGE : Change.Kind.NO_LONGER_BRIDGE, vertex, other);
        }
    }

    @Override
    void finish(Vertex vertex) throws Exception {
        if (labelChanges) {
            vertex.setLabel(newLabel);
            if (newLabel == null) {
                publish(Change.Kind.LEFT, vertex, new byte[0]);
            } else {
                publish(Change.Kind.LABELLED, vertex, newLabel);
            }
        }
        labelChanges = false;
        newLabel = null;
        super.finish(vertex);
    }

    private void publish(Change.Kind kind, Vertex vertex, byte[] other) {
        out.accept(new Change(epoch, kind, new String(vertex.id(), UTF_8), new String(other, UTF_8)));
        changes++;
    }
}
