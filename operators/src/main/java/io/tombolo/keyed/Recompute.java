package io.tombolo.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.connectivity.Bridges;
import io.tombolo.connectivity.Components;
import io.tombolo.ids.EdgeBatch;
import io.tombolo.ids.IdBatch;
import io.tombolo.ingest.GraphBuilder;
import io.tombolo.ingest.Keep;
import io.tombolo.ingest.NamedGraph;
import io.tombolo.ingest.Names;
import io.tombolo.model.Cursor;
import io.tombolo.model.Machine;
import io.tombolo.primitives.ByteExchange;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** An epoch that runs the batch algorithms on the whole graph, and publishes where they differ from the last epoch. */
final class Recompute {
    private static final int IDS_A_LOOKUP = 8192;

    private final Machine machine;
    private final FactSorter answers;
    private final Fact fact = new Fact();
    private long edges;
    private long components;
    private long bridges;

    private Recompute(Machine machine, FactSorter answers) {
        this.machine = machine;
        this.answers = answers;
    }

    /** Collective. */
    static Totals run(Machine machine, KeyedGraph graph, Path scratch, Progress progress, Consumer<Change> out)
            throws Exception {
        long epoch = progress.published().epoch() + 1;
        try (FactSorter answers = new FactSorter(scratch, machine.memory())) {
            Recompute work = new Recompute(machine, answers);
            NamedGraph named = work.scan(graph);
            if (named.graph().vertices() > 0) {
                work.findLabels(named);
                work.findBridges(named);
            }
            AnswerEdits edits = new AnswerEdits(graph, epoch, out);
            edits.applyAll(answers);
            return new Totals(
                    epoch,
                    progress.applied(),
                    named.graph().vertices(),
                    machine.sum(work.edges),
                    machine.sum(work.components),
                    machine.sum(work.bridges),
                    machine.sum(edits.changes()));
        }
    }

    /** Gives the engine each edge once, and notes the old answers as facts that no longer hold. */
    private NamedGraph scan(KeyedGraph graph) throws Exception {
        GraphBuilder builder = new GraphBuilder(machine, Keep.BRIDGES);
        EdgeBatch batch = new EdgeBatch();
        graph.forEachVertex(vertex -> {
            byte[] id = vertex.id();
            byte[] label = vertex.label();
            if (label != null) {
                answers.add(fact.set(id, Fact.LABEL, label, false));
            }
            if (vertex.hasSelfLoop() && vertex.degree() == 0) {
                addEdge(builder, batch, id, id, 0, id.length);
            }
            vertex.forEachEntry((bytes, start, length, flags) -> {
                if ((flags & NeighbourPage.BRIDGE) != 0) {
                    answers.add(fact.set(id, Fact.EDGE, bytes, start, length, false));
                }
                if ((flags & NeighbourPage.PRESENT) != 0
                        && Arrays.compare(id, 0, id.length, bytes, start, start + length) < 0) {
                    addEdge(builder, batch, id, bytes, start, length);
                    edges++;
                }
            });
        });
        builder.add(batch);
        return builder.build();
    }

    private static void addEdge(GraphBuilder builder, EdgeBatch batch, byte[] id, byte[] other, int start, int length) {
        batch.ends().add(id, 0, id.length);
        batch.ends().add(other, start, length);
        if (batch.isFull()) {
            builder.add(batch);
            batch.clear();
        }
    }

    private void findLabels(NamedGraph named) {
        Cursor labels = Components.find(machine, named.graph()).numbered();
        ByteExchange exchange = new ByteExchange(machine);
        forEachPair(labels, named.names(), (vertex, label) -> {
            components += Arrays.equals(vertex, label) ? 1 : 0;
            fact.set(vertex, Fact.LABEL, label, true).sendToOwner(exchange, machine);
        });
        exchange.finish(answers::add);
    }

    private void findBridges(NamedGraph named) {
        Cursor found = Bridges.find(machine, named.graph(), false).cursor();
        ByteExchange exchange = new ByteExchange(machine);
        forEachPair(found, named.names(), (source, target) -> {
            bridges++;
            fact.set(source, Fact.EDGE, target, true).sendToOwner(exchange, machine);
            fact.set(target, Fact.EDGE, source, true).sendToOwner(exchange, machine);
        });
        exchange.finish(answers::add);
    }

    /** Hands on the ids of the vertices in the first two columns of each row. */
    private static void forEachPair(Cursor rows, Names names, BiConsumer<byte[], byte[]> pairs) {
        long[] vertices = new long[IDS_A_LOOKUP];
        IdBatch ids = new IdBatch();
        int count;
        do {
            count = 0;
            while (count < vertices.length && rows.next()) {
                vertices[count++] = rows.get(0);
                vertices[count++] = rows.get(1);
            }
            ids.clear();
            names.resolve(vertices, count, ids);
            for (int at = 0; at < count; at += 2) {
                pairs.accept(ids.string(at).getBytes(UTF_8), ids.string(at + 1).getBytes(UTF_8));
            }
        } while (count == vertices.length);
    }
}
