package io.tombolo.table;

import static org.apache.flink.table.api.Expressions.$;

import io.tombolo.api.Edge;
import io.tombolo.api.Update;
import io.tombolo.loop.JobSources;
import java.util.List;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.transformations.SourceTransformation;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.TableException;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.types.Row;
import org.apache.flink.types.RowKind;
import org.apache.flink.util.Collector;

/**
 * The rows of a table of edges.
 *
 * @param assertions an addition for each row that comes, and a removal for each that is retracted
 * @param retracts whether the table is updating
 */
record EdgeRows(String name, DataStream<Update> assertions, boolean retracts) {
    static EdgeRows of(String name, StreamTableEnvironment tables, Table edges) {
        Table ends = edges.select($("source"), $("target"));
        DataStream<Row> rows;
        boolean retracts = false;
        try {
            rows = tables.toDataStream(ends);
        } catch (TableException updating) {
            // Only the planner knows whether a table is updating. Any other failure comes again here.
            rows = tables.toChangelogStream(ends, Schema.derived(), ChangelogMode.all());
            retracts = true;
        }
        DataStream<Update> assertions = rows.flatMap(EdgeRows::toAssertion, Types.POJO(Update.class))
                // Another parallelism would shuffle a row and its retraction.
                .setParallelism(rows.getParallelism())
                .name(name + ": ends")
                .uid(name + "-ends");
        return new EdgeRows(name, assertions, retracts);
    }

    /** A {@code BoundedGraph} cannot share a job with checkpoints. */
    boolean canGiveFinalAnswers() {
        return !assertions.getExecutionEnvironment().getCheckpointConfig().isCheckpointingEnabled()
                && upstream().stream().noneMatch(JobSources::neverEnds);
    }

    /** The edges that are asserted when the rows end. */
    DataStream<Edge> finalEdges() {
        DataStream<Update> additions = retracts ? counted(EdgeCounts.Emission.AT_END) : assertions;
        return additions
                .map(addition -> new Edge(addition.source(), addition.target()), Types.POJO(Edge.class))
                .setParallelism(additions.getParallelism())
                .name(name + ": edges")
                .uid(name + "-edges");
    }

    /** An addition when an edge gets its first row, and a removal when it loses its last. */
    DataStream<Update> updates() {
        return retracts ? counted(EdgeCounts.Emission.ON_CHANGE) : assertions;
    }

    private DataStream<Update> counted(EdgeCounts.Emission emission) {
        // Flink's connector of files need not be on the class path.
        boolean readsFiles = upstream().stream()
                .anyMatch(step -> step instanceof SourceTransformation<?, ?, ?> source
                        && source.getSource().getClass().getSimpleName().equals("FileSource"));
        return EdgeCounts.of(assertions, emission, !readsFiles, name + "-counts");
    }

    private List<Transformation<?>> upstream() {
        return assertions.getTransformation().getTransitivePredecessors();
    }

    private static void toAssertion(Row row, Collector<Update> out) {
        String source = text(row, 0);
        String target = text(row, 1);
        if (!source.isEmpty() && !target.isEmpty()) {
            boolean adds = row.getKind() == RowKind.INSERT || row.getKind() == RowKind.UPDATE_AFTER;
            out.collect(new Update(adds, source, target));
        }
    }

    private static String text(Row row, int column) {
        Object id = row.getField(column);
        return id == null ? "" : id.toString();
    }
}
