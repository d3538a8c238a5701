package io.tombolo.table;

import io.tombolo.api.BoundedGraph;
import io.tombolo.api.BridgeChange;
import io.tombolo.api.ChangingGraph;
import io.tombolo.api.ComponentChange;
import io.tombolo.loop.Loop;
import java.util.function.Supplier;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.types.Row;
import org.apache.flink.types.RowKind;
import org.jspecify.annotations.Nullable;

/**
 * The components and bridges of a table of edges. An edge exists while any row asserts it, in either direction. A row with
 * a null or empty end asserts nothing.
 *
 * <p>Bounded edges in a job without checkpoints give final, insert-only tables. Otherwise the tables are updating, and the
 * job needs the settings of a {@link ChangingGraph}. Either way they have primary keys.
 */
public final class GraphTables {
    private final String name;
    private final StreamTableEnvironment tables;
    private final IdType ids;
    private final boolean isFinal;
    private final Supplier<DataStream<Row>> componentRows;
    private final Supplier<DataStream<Row>> bridgeRows;
    private @Nullable Table components;
    private @Nullable Table bridges;

    private GraphTables(String name, StreamTableEnvironment tables, Table edges) {
        this.name = name;
        this.tables = tables;
        ids = IdType.of(edges.getResolvedSchema());
        EdgeRows rows = EdgeRows.of(name, tables, edges);
        isFinal = rows.canGiveFinalAnswers();
        if (isFinal) {
            BoundedGraph graph = BoundedGraph.of(name, rows.finalEdges());
            componentRows = () -> rows(graph.components(), "components", is -> Row.of(is.vertex(), is.component()));
            bridgeRows = () -> rows(graph.bridges(), "bridges", bridge -> Row.of(bridge.source(), bridge.target()));
        } else {
            ChangingGraph graph = ChangingGraph.labelledBySmallestId(name, rows.updates());
            componentRows = () -> rows(graph.components(), "components", GraphTables::toRow);
            bridgeRows = () -> rows(graph.bridges(), "bridges", GraphTables::toRow);
        }
    }

    /**
     * Adds a graph to the program.
     *
     * @param name unique in the job; the operators' uids begin with it, so savepoints depend on it
     * @param edges has the columns {@code source} and {@code target}, which hold strings or integers
     */
    public static GraphTables of(String name, StreamTableEnvironment tables, Table edges) {
        return new GraphTables(name, tables, edges);
    }

    /** The columns are {@code vertex}, which is the key, and {@code component}, the smallest id that it is connected to. */
    public Table components() {
        if (components == null) {
            components = table(componentRows.get(), "components", ChangelogMode.upsert(), 1, "vertex", "component");
        }
        return components;
    }

    /** The columns are {@code source} and {@code target}, which together are the key. The source is the smaller id. */
    public Table bridges() {
        if (bridges == null) {
            bridges = table(bridgeRows.get(), "bridges", ChangelogMode.all(), 2, "source", "target");
        }
        return bridges;
    }

    private <T> DataStream<Row> rows(DataStream<T> answers, String subject, MapFunction<T, Row> toRow) {
        String uid = name + "-" + subject + "-rows";
        return Loop.dependingOnAllStages(
                answers.map(toRow, IdType.STRING.pair()).name(uid).uid(uid), uid);
    }

    private Table table(
            DataStream<Row> rows, String subject, ChangelogMode changes, int keyLength, String first, String second) {
        String uid = name + "-" + subject;
        DataStream<Row> settled = isFinal ? rows : CheckpointedChanges.of(rows, keyLength, uid + "-checkpointed");
        TypeInformation<Row> type = ids.pair(first, second);
        Schema schema = Schema.newBuilder()
                .column(first, ids.dataType())
                .column(second, ids.dataType())
                .primaryKey(keyLength == 1 ? new String[] {first} : new String[] {first, second})
                .build();
        return tables.fromChangelogStream(
                settled.map(ids::parse, type).name(uid + "-ids").uid(uid + "-ids"),
                schema,
                isFinal ? ChangelogMode.insertOnly() : changes);
    }

    /** Flink reads only the key of a deletion, but lets no other column be null. */
    private static Row toRow(ComponentChange change) {
        return change.component() == null
                ? Row.ofKind(RowKind.DELETE, change.vertex(), change.vertex())
                : Row.ofKind(RowKind.UPDATE_AFTER, change.vertex(), change.component());
    }

    private static Row toRow(BridgeChange change) {
        return Row.ofKind(change.isBridge() ? RowKind.INSERT : RowKind.DELETE, change.source(), change.target());
    }
}
