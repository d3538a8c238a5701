package io.tombolo.table;

import static org.apache.flink.table.api.Expressions.$;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.SharedFlink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.types.Row;
import org.apache.flink.types.RowKind;
import org.apache.flink.util.CollectionUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTablesTest {
    private static final String[] ENDS = {"source", "target"};
    private static final TypeInformation<Row> TEXT = Types.ROW_NAMED(ENDS, Types.STRING, Types.STRING);
    private static final Map<String, Map<String, String>> SINKS = new ConcurrentHashMap<>();
    private static final AtomicBoolean FAILED = new AtomicBoolean();

    private StreamExecutionEnvironment flink;
    private StreamTableEnvironment tables;

    @ParameterizedTest
    @CsvSource({
        "empty, BATCH, 2",
        "self-loops, STREAMING, 1",
        "path, BATCH, 3",
        "star, STREAMING, 2",
        "clique, BATCH, 1",
        "mixed ids, STREAMING, 3"
    })
    void boundedEdgesGiveFinalAnswers(String shape, String mode, int tasks) {
        List<Edge> edges = Shapes.assorted().get(shape);
        start(tasks, Map.of("execution.runtime-mode", mode, "jobmanager.scheduler", "Default"));
        List<Row> rows = new ArrayList<>(List.of(Row.of("lone", null), Row.of(null, null), Row.of("", "lone")));
        edges.forEach(edge -> rows.add(Row.of(edge.source(), edge.target())));

        GraphTables graph = GraphTables.of("g", tables, tables.fromDataStream(flink.fromData(rows, TEXT)));

        assertAnswers(graph, edges);
    }

    @Test
    void integersKeepTheirTypeAndTheirOrder() {
        start(2, Map.of());
        Table edges = tables.sqlQuery("SELECT * FROM (VALUES (10, 9223372036854775807), (9, 10), (9, -5), (-3, -20),"
                + " (7, CAST('-9223372036854775808' AS BIGINT))) AS t (source, target)");

        Table components = GraphTables.of("g", tables, edges).components();

        assertThat(CollectionUtil.iteratorToList(components.execute().collect()))
                .containsExactlyInAnyOrder(
                        Row.of(-5L, -5L),
                        Row.of(9L, -5L),
                        Row.of(10L, -5L),
                        Row.of(Long.MAX_VALUE, -5L),
                        Row.of(-3L, -20L),
                        Row.of(-20L, -20L),
                        Row.of(7L, Long.MIN_VALUE),
                        Row.of(Long.MIN_VALUE, Long.MIN_VALUE));
    }

    @Test
    void aBoundedChangelogGivesTheAnswersOfTheRowsThatRemain() {
        start(3, Map.of());
        List<Edge> remaining = new ArrayList<>();
        List<Row> changes = churn(1500, remaining);
        // The retraction of a row from before the changelog must not cancel a later one.
        changes.addAll(List.of(Row.ofKind(RowKind.DELETE, "p", "q"), Row.of("q", "p")));
        remaining.add(new Edge("p", "q"));

        assertAnswers(
                GraphTables.of("g", tables, tables.fromChangelogStream(flink.fromData(changes, TEXT))), remaining);
    }

    /** The sinks have no transactions, and keep whatever they were given before the failure. */
    @Test
    void plainUpsertSinksEndUpRightAfterAFailure() throws Exception {
        start(
                2,
                Map.of(
                        "state.backend.type", "rocksdb",
                        "execution.checkpointing.interval", "200ms",
                        "restart-strategy.type", "fixed-delay",
                        "restart-strategy.fixed-delay.delay", "10ms"));
        List<Edge> remaining = new ArrayList<>();
        List<Row> changes = churn(1500, remaining);
        List<String> lines = changes.stream()
                .map(row -> row.getKind() + " " + row.getField(0) + " " + row.getField(1))
                .toList();
        DataStream<Row> rows = flink.fromSource(
                        new DataGeneratorSource<>(
                                index -> {
                                    String[] words = lines.get(index.intValue()).split(" ", -1);
                                    return Row.ofKind(RowKind.valueOf(words[0]), words[1], words[2]);
                                },
                                lines.size(),
                                RateLimiterStrategy.perCheckpoint(250),
                                TEXT),
                        WatermarkStrategy.noWatermarks(),
                        "changes")
                .setParallelism(1);
        GraphTables graph = GraphTables.of("g", tables, tables.fromChangelogStream(rows));
        upsert("components", graph.components(), 1);
        upsert("bridges", graph.bridges(), 2);
        upsert("filtered", graph.components().where($("component").isEqual("0")), 1);
        upsert(
                "sizes",
                graph.components()
                        .groupBy($("component"))
                        .select($("component"), $("vertex").count()),
                1);

        flink.execute();

        assertThat(FAILED).isTrue();
        Set<String> components = Oracle.components(remaining);
        assertThat(SINKS.get("components").values()).containsExactlyInAnyOrderElementsOf(components);
        assertThat(SINKS.get("bridges").values())
                .containsExactlyInAnyOrderElementsOf(Oracle.bridgeEnds(remaining, false));
        assertThat(SINKS.get("filtered").values())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        components.stream().filter(row -> row.endsWith(",0")).toList());
        Map<String, Long> sizes = components.stream()
                .collect(Collectors.groupingBy(row -> row.substring(row.indexOf(',') + 1), Collectors.counting()));
        assertThat(SINKS.get("sizes").values())
                .containsExactlyInAnyOrderElementsOf(sizes.entrySet().stream()
                        .map(size -> size.getKey() + "," + size.getValue())
                        .toList());
    }

    @Test
    void refusesWithTheCure() {
        start(1, Map.of("execution.runtime-mode", "BATCH"));

        assertThatThrownBy(() -> GraphTables.of("g", tables, tables.sqlQuery("SELECT 1 AS source, 2 AS dst")))
                .hasMessageContaining("no column 'target', only source, dst");
        assertThatThrownBy(() -> GraphTables.of("g", tables, tables.sqlQuery("SELECT 1.5 AS source, 2 AS target")))
                .hasMessageContaining("CAST(source AS STRING)");
        assertThatThrownBy(() -> GraphTables.of("g", tables, tables.sqlQuery("SELECT 1 AS source, 2 AS target"))
                        .bridges())
                .hasMessageContaining("jobmanager.scheduler to Default");
    }

    private void start(int tasks, Map<String, String> settings) {
        Configuration configuration = Configuration.fromMap(settings);
        flink = SharedFlink.environment(configuration, tasks);
        tables = StreamTableEnvironment.create(
                flink,
                EnvironmentSettings.newInstance()
                        .withConfiguration(configuration)
                        .build());
    }

    /** Rows come, come again the other way round, and go. */
    private static List<Row> churn(int count, List<Edge> remaining) {
        Random random = new Random(1);
        List<Row> changes = new ArrayList<>();
        while (changes.size() < count) {
            int choice = remaining.isEmpty() ? 0 : random.nextInt(10);
            if (choice < 6) {
                Edge other = choice < 5 ? null : remaining.get(random.nextInt(remaining.size()));
                Edge edge = other == null
                        ? Edge.of(random.nextInt(300), random.nextInt(300))
                        : new Edge(other.target(), other.source());
                remaining.add(edge);
                changes.add(Row.of(edge.source(), edge.target()));
            } else {
                Edge edge = remaining.remove(random.nextInt(remaining.size()));
                changes.add(Row.ofKind(RowKind.DELETE, edge.source(), edge.target()));
            }
        }
        remaining.add(Edge.of(0, 1));
        changes.add(Row.of("0", "1"));
        return changes;
    }

    private void upsert(String sink, Table table, int keyLength) {
        SINKS.put(sink, new ConcurrentHashMap<>());
        tables.toChangelogStream(table, Schema.derived(), ChangelogMode.upsert())
                .map(new Upsert(sink, keyLength), Types.INT)
                .sinkTo(new DiscardingSink<>());
    }

    /** Fails once, in the middle of an epoch's changes. */
    private record Upsert(String sink, int keyLength) implements MapFunction<Row, Integer> {
        @Override
        public Integer map(Row row) {
            Map<String, String> kept = SINKS.get(sink);
            String key = keyLength == 1 ? String.valueOf(row.getField(0)) : line(row);
            if (row.getKind() == RowKind.DELETE) {
                kept.remove(key);
            } else {
                kept.put(key, line(row));
            }
            if (sink.equals("bridges") && kept.size() > 90 && !FAILED.getAndSet(true)) {
                throw new IllegalStateException("a planned failure");
            }
            return kept.size();
        }
    }

    private static void assertAnswers(GraphTables graph, List<Edge> edges) {
        assertThat(inserts(graph.components())).containsExactlyInAnyOrderElementsOf(Oracle.components(edges));
        assertThat(inserts(graph.bridges())).containsExactlyInAnyOrderElementsOf(Oracle.bridgeEnds(edges, false));
    }

    private static List<String> inserts(Table table) {
        List<Row> rows = CollectionUtil.iteratorToList(table.execute().collect());
        assertThat(rows).allMatch(row -> row.getKind() == RowKind.INSERT);
        return rows.stream().map(GraphTablesTest::line).toList();
    }

    private static String line(Row row) {
        return row.getField(0) + "," + row.getField(1);
    }
}
