package io.tombolo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.testing.Oracle;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.Tombolo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.lib.NumberSequenceSource;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.testutils.CommonTestUtils;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.util.TestStreamEnvironment;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API inside jobs that have operators and settings of their own. */
class ApiTest {
    private static final String LIVE = "state.backend.type=rocksdb execution.checkpointing.interval=20ms";
    private static final int RING = 200;
    private static final AtomicBoolean FAILED = new AtomicBoolean();

    @Test
    void twoBoundedGraphsShareAJobBehindAShuffle() throws Exception {
        List<io.tombolo.testing.Edge> rows = Shapes.random(12_000, 9_000, 2);
        StreamExecutionEnvironment flink = job("");
        DataStream<Edge> edges = flink.fromData(rows.stream()
                        .map(row -> new Edge(row.source(), row.target()))
                        .toList())
                .keyBy(Edge::source)
                .map(edge -> edge)
                .setParallelism(3);
        BoundedGraph simple = BoundedGraph.of("simple", edges);
        CloseableIterator<Membership> components = simple.components().collectAsync();
        CloseableIterator<Bridge> bridges =
                BoundedGraph.multigraph("multi", edges).bridges().collectAsync();
        flink.executeAsync();

        assertThat(all(components).stream().map(row -> row.vertex() + "," + row.component()))
                .hasSameSizeAs(Oracle.components(rows))
                .allMatch(Oracle.components(rows)::contains);
        assertThat(all(bridges).stream()
                        .map(row -> row.source() + "," + row.target() + "," + row.sourceSide() + "," + row.targetSide())
                        .sorted())
                .isEqualTo(Oracle.bridges(rows, true).stream().sorted().toList());
        assertThat(simple.components()).isSameAs(simple.components());
    }

    @Test
    void noEdgesGiveNoAnswers() throws Exception {
        DataStream<Edge> none = job("").fromData(new Edge("a", "b")).filter(edge -> false);

        assertThat(BoundedGraph.of("none", none).bridges().executeAndCollect(1)).isEmpty();
    }

    @Test
    void twoChangingGraphsSurviveAFailureBehindAShuffle() throws Exception {
        FAILED.set(false);
        StreamExecutionEnvironment flink =
                job(LIVE + " restart-strategy.type=fixed-delay restart-strategy.fixed-delay.delay=0s");
        List<io.tombolo.testing.Edge> left = IntStream.range(0, RING)
                .filter(link -> link % 10 != 0)
                .mapToObj(link -> io.tombolo.testing.Edge.of(link, (link + 1) % RING))
                .toList();
        DataStream<Update> updates = flink.fromSource(
                        new DataGeneratorSource<>(
                                ApiTest::update,
                                RING + RING / 10,
                                RateLimiterStrategy.perCheckpoint(RING / 4),
                                Types.POJO(Update.class)),
                        WatermarkStrategy.noWatermarks(),
                        "script")
                .setParallelism(1)
                .map(ApiTest::failOnce)
                .setParallelism(1)
                .keyBy(Update::source)
                .map(update -> update)
                .setParallelism(3);
        CloseableIterator<ComponentChange> components = ChangingGraph.labelledBySmallestId("first", updates)
                .components()
                .collectAsync();
        CloseableIterator<BridgeChange> bridges =
                ChangingGraph.of("second", updates).bridges().collectAsync();
        flink.executeAsync();

        // Each sink waits for its reader, so both are read at once.
        CompletableFuture<List<BridgeChange>> bridgeChanges = CompletableFuture.supplyAsync(() -> all(bridges));
        List<ComponentChange> changes = all(components);
        Map<String, String> labels = new HashMap<>();
        for (ComponentChange change : changes) {
            assertThat(labels.put(change.vertex(), change.component()))
                    .as("%s is a change", change)
                    .isNotEqualTo(change.component());
        }
        Set<String> found = new HashSet<>();
        for (BridgeChange change : bridgeChanges.get()) {
            String edge = change.source() + "," + change.target();
            assertThat(change.isBridge() ? found.add(edge) : found.remove(edge))
                    .as("%s is a change", change)
                    .isTrue();
        }

        assertThat(FAILED).isTrue();
        assertThat(changes.stream().map(ComponentChange::epoch).distinct()).hasSizeGreaterThan(1);
        assertThat(labels.entrySet().stream().map(label -> label.getKey() + "," + label.getValue()))
                .containsExactlyInAnyOrderElementsOf(Oracle.components(left));
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(left.stream()
                        .map(edge -> Oracle.pair(edge.source(), edge.target()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "execution.runtime-mode=BATCH, STREAMING",
        "execution.runtime-mode=AUTOMATIC, STREAMING",
        "execution.checkpointing.unaligned.enabled=true, false",
        "execution.checkpointing.mode=AT_LEAST_ONCE, EXACTLY_ONCE",
        "execution.checkpointing.max-concurrent-checkpoints=2, 1",
        "state.backend.type=hashmap, rocksdb"
    })
    void aChangingGraphRefusesASettingWithTheCure(String setting, String cure) throws Exception {
        DataStream<Update> updates = job(LIVE + " " + setting).fromData(Update.add("a", "b"));

        assertThatThrownBy(() -> ChangingGraph.of("g", updates))
                .hasMessageContaining("Set " + setting.replaceAll("=.*", " to ") + cure);
    }

    @Test
    void aChangingGraphRefusesAJobWithoutCheckpoints() throws Exception {
        DataStream<Update> updates = job("state.backend.type=rocksdb").fromData(Update.add("a", "b"));

        assertThatThrownBy(() -> ChangingGraph.of("g", updates))
                .hasMessageContaining("Set execution.checkpointing.interval");
    }

    @Test
    void aBoundedGraphRefusesCheckpointsEvenIfTheyAreTurnedOnLater() throws Exception {
        StreamExecutionEnvironment flink = job(LIVE);
        flink.getCheckpointConfig().disableCheckpointing();
        BoundedGraph graph = BoundedGraph.of("g", flink.fromData(new Edge("a", "b")));
        graph.components();
        flink.enableCheckpointing(60_000);

        assertThatThrownBy(graph::bridges).hasMessageContaining("without checkpoints");
        assertThatThrownBy(flink::execute).hasStackTraceContaining("without checkpoints");
    }

    @Test
    void aSavepointFailsABoundedGraphRatherThanLoseItsEdges(@TempDir Path folder) throws Exception {
        StreamExecutionEnvironment flink = job("");
        DataStream<Edge> slow = flink.fromSource(
                new DataGeneratorSource<>(
                        n -> new Edge("a", "b"), 1_000, RateLimiterStrategy.perSecond(2), Types.POJO(Edge.class)),
                WatermarkStrategy.noWatermarks(),
                "slow");
        BoundedGraph.of("g", slow).components();
        JobClient job = flink.executeAsync();
        CommonTestUtils.waitForAllTaskRunning(Tombolo.flink(), job.getJobID(), false);

        assertThatThrownBy(job.triggerSavepoint(folder.toString(), SavepointFormatType.CANONICAL)::get)
                .isInstanceOf(ExecutionException.class);
        assertThatThrownBy(job.getJobExecutionResult()::get).hasStackTraceContaining("can take no savepoint");
    }

    @Test
    void refusesANameTwiceAndEdgesWithoutEnd() throws Exception {
        StreamExecutionEnvironment flink = job(LIVE);
        DataStream<Update> updates = flink.fromData(Update.add("a", "b"));
        Map<String, String> settings = flink.getConfiguration().toMap();
        ChangingGraph.of("g", updates);
        DataStream<Edge> endless = flink.fromSource(new Endless(), WatermarkStrategy.noWatermarks(), "endless")
                .map(n -> new Edge("a", "b"));

        assertThat(flink.getConfiguration().toMap()).isEqualTo(settings);
        assertThatThrownBy(() -> ChangingGraph.of("g", updates)).hasMessageContaining("its own name");
        assertThatThrownBy(() -> BoundedGraph.of("h", endless)).hasMessageContaining("never ends");
    }

    @Test
    void refusesIdsThatCouldNotComeBack() {
        for (String id : Arrays.asList(null, "", "a\uD83D", "\uDE00a", "é".repeat(16_001))) {
            assertThatThrownBy(() -> new Edge("a", id)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> Update.remove(id, "a")).isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(new Edge("é".repeat(16_000), " \uD83D\uDE00").target()).isEqualTo(" \uD83D\uDE00");
    }

    /** Kryo is off, so a type that needs it fails the job. */
    private static StreamExecutionEnvironment job(String settings) throws Exception {
        Configuration configuration = new Configuration().set(PipelineOptions.GENERIC_TYPES, false);
        Arrays.stream(settings.split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> configuration.setString(pair[0], pair[1]));
        return new TestStreamEnvironment(Tombolo.flink(), configuration, 2, List.of(), List.of());
    }

    private static <T> List<T> all(Iterator<T> results) {
        List<T> list = new ArrayList<>();
        results.forEachRemaining(list::add);
        return list;
    }

    /** A ring is closed, and then every tenth link is cut. */
    private static Update update(long index) {
        long link = index < RING ? index : 10 * (index - RING);
        return new Update(index < RING, Long.toString(link), Long.toString((link + 1) % RING));
    }

    /** At the first cut, when several checkpoints have passed. */
    private static Update failOnce(Update update) {
        if (!update.adds() && !FAILED.getAndSet(true)) {
            throw new IllegalStateException("a failure for the test");
        }
        return update;
    }

    private static final class Endless extends NumberSequenceSource {
        private static final long serialVersionUID = 1;

        Endless() {
            super(0, 1);
        }

        @Override
        public Boundedness getBoundedness() {
            return Boundedness.CONTINUOUS_UNBOUNDED;
        }
    }
}
