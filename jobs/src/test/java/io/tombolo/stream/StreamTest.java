package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tombolo.kafka.records.Update;
import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Processes;
import io.tombolo.testing.RealGraphs;
import io.tombolo.testing.Tombolo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamTest {
    @TempDir
    Path state;

    @TempDir
    Path files;

    private final Random random = new Random(1);
    private final Set<Edge> edges = new LinkedHashSet<>();
    private long updates;

    @Test
    void followsThePowerGridThroughAStopAndRescaling() throws Exception {
        Path grid = RealGraphs.file("out.opsahl-powergrid");
        Files.readAllLines(grid).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(" "))
                .forEach(row -> expect(Update.add(row[0], row[1])));
        try (Trial trial = new Trial("grid", state)) {
            assertThat(trial.send("", grid).err()).contains("Sent 6594 updates");
            trial.start("--parallelism", 2);
            assertCurrent(trial);
            assertThat(trial.published.bridges()).hasSize(1611);
            for (int batch = 0; batch < 3; batch++) {
                send(trial, churn(200, 5_000));
                assertCurrent(trial);
            }
            Path savepoint = trial.stop();
            assertThat(savepoint.resolve("_metadata")).exists().startsWith(state);

            send(trial, churn(300, 5_000));
            trial.start("--parallelism", 3, "--space", 64);
            assertCurrent(trial);
            send(trial, churn(50, 5_000));
            assertCurrent(trial);
            trial.stop();
            assertThat(trial.outcome().err()).contains("Resuming from " + savepoint);
            assertCurrent(trial);
        }
    }

    @Test
    void aStopPublishesItsLastEpochAndAResumeDoesNotRepeatIt() throws Exception {
        try (Trial trial = new Trial("last", state)) {
            // Only the savepoints make epochs, and a job may be stopped before it has read anything.
            send(trial, List.of(Update.add("a", "b"), Update.add("b", "c")));
            for (long patience = 2_000; trial.published.figure("updates") == 0; patience *= 2) {
                trial.start("--parallelism", 2, "-D", "execution.checkpointing.interval=100d");
                Thread.sleep(patience);
                trial.stop();
                trial.published.readAll();
            }
            assertThat(trial.published.bridges()).containsExactlyInAnyOrder("a,b", "b,c");
            trial.start("--parallelism", 1);
            send(trial, List.of(Update.add("c", "a")));
            assertCurrent(trial);
            assertThat(trial.published.figure("epoch")).isEqualTo(2);
        }
    }

    @Test
    void resumesFromACheckpointWhenThereWasNoStop() throws Exception {
        try (Trial trial = new Trial("cancelled", state)) {
            for (int life = 0; life < 3; life++) {
                trial.start("--parallelism", 3 - life);
                send(trial, churn(100, 150));
                assertCurrent(trial);
                send(trial, churn(100, 150));
                Thread.sleep(random.nextInt(250));
                trial.cancel();
            }
            trial.start("--parallelism", 2);
            assertCurrent(trial);
        }
    }

    @Test
    void verticesLastAsLongAsAnEdgeOrASelfLoop() throws Exception {
        try (Trial trial = new Trial("lifetimes", state)) {
            trial.start("--parallelism", 2);
            List<List<Update>> batches = List.of(
                    List.of(Update.add("loop", "loop"), Update.add("007", "7"), Update.add("7", "New York")),
                    List.of(Update.add("7", "007"), Update.remove("never", "there")),
                    List.of(Update.add("x", "y"), Update.remove("y", "x"), Update.add("loop", "島")),
                    List.of(Update.remove("7", "007"), Update.add("007", "7"), Update.remove("島", "loop")),
                    IntStream.range(0, 1_000)
                            .mapToObj(leaf -> Update.add("hub", "leaf" + leaf))
                            .toList());
            for (List<Update> batch : batches) {
                send(trial, batch);
                assertCurrent(trial);
            }
            assertThat(trial.published.components()).contains("loop,loop", "007,7");
            send(
                    trial,
                    edges.stream()
                            .map(edge -> Update.remove(edge.target(), edge.source()))
                            .toList());
            assertCurrent(trial);
            assertThat(trial.published.components()).isEmpty();
            send(trial, List.of(Update.add("hub", "leaf1")));
            assertCurrent(trial);
        }
    }

    @Test
    void worksWithKcatAndSetsAsideWhatItCannotRead() throws Exception {
        boolean installed =
                Processes.run(Processes.command("sh", "-c", "command -v kcat")).status() == 0;
        assertThat(installed || !Boolean.getBoolean("tombolo.graphs.required"))
                .as("kcat is installed")
                .isTrue();
        assumeTrue(installed, "kcat is not installed");
        Path lines = Files.writeString(files.resolve("lines"), """
                {"source":"a","target":7}
                + a b
                what is this
                b,c
                {"op":"remove","source":"c","target":"b"}
                """);
        try (Trial trial = new Trial("kcat", state)) {
            kcat("-P", "-t", "kcat", "-l", lines);
            trial.start("--parallelism", 2);
            trial.await(4);
            trial.stop();
            trial.published.readAll();
            assertThat(trial.published.rejected())
                    .extracting(
                            record -> record.get("line").asText(),
                            record -> record.get("partition").asInt(),
                            record -> record.get("offset").asInt(),
                            record -> record.get("reason").asText().contains("two ids"))
                    .containsExactly(tuple("what is this", 0, 2, true));
            assertThat(trial.published.components()).containsExactlyInAnyOrder("7,7", "a,7", "b,7");
        }
        assertThat(kcat("-C", "-t", "kcat.bridges", "-e", "-f", "%k %s\\n"))
                .contains("{\"source\":\"7\",\"target\":\"a\"} {\"source\":\"7\",\"target\":\"a\",\"epoch\":1}");
        assertThat(kcat("-C", "-t", "kcat.components", "-e", "-f", "%k %s\\n"))
                .contains("{\"vertex\":\"a\"} {\"vertex\":\"a\",\"component\":\"7\",\"epoch\":1}");
        assertThat(kcat("-C", "-t", "kcat.epochs", "-e"))
                .contains("\"updates\":4,\"vertices\":3,\"edges\":2,\"components\":1,\"bridges\":2");
    }

    @Test
    void refusesBadFilesAndTheTopicsOfAnotherState() throws Exception {
        try (Trial trial = new Trial("refusals", state)) {
            Tombolo.Outcome bad = trial.send("x y\n- x y\nalone\n", "-");
            assertThat(bad.status()).isEqualTo(2);
            assertThat(bad.err()).contains("standard input, line 3", "Nothing was sent");
            trial.start("--parallelism", 1);
            send(trial, List.of(Update.add("a", "b")));
            assertCurrent(trial);
        }
        try (Trial stranger = new Trial("refusals", files)) {
            stranger.start();
            assertThat(stranger.outcome().status()).isEqualTo(2);
            assertThat(stranger.outcome().err()).contains("a new --output-prefix");
            stranger.start("--from-savepoint", files);
            assertThat(stranger.outcome().err()).contains("is no savepoint");
        }
    }

    /** Removals of edges that exist, and additions among this many vertices. */
    private List<Update> churn(int count, int vertices) {
        List<Edge> present = new ArrayList<>(edges);
        List<Update> batch = new ArrayList<>();
        while (batch.size() < count) {
            boolean removes = !present.isEmpty() && random.nextInt(5) < 3;
            Edge edge = removes
                    ? present.get(random.nextInt(present.size()))
                    : Edge.of(random.nextInt(vertices), random.nextInt(vertices));
            present.add(edge);
            batch.add(new Update(!removes, edge.target(), edge.source()));
        }
        return batch;
    }

    private void send(Trial trial, List<Update> batch) throws Exception {
        batch.forEach(this::expect);
        trial.send(batch.stream().map(Update::line).collect(Collectors.joining("\n")));
    }

    private void expect(Update update) {
        edges.remove(new Edge(update.source(), update.target()));
        edges.remove(new Edge(update.target(), update.source()));
        if (update.adds()) {
            edges.add(new Edge(update.source(), update.target()));
        }
        updates++;
    }

    private void assertCurrent(Trial trial) throws Exception {
        trial.await(updates);
        Published published = trial.published;
        published.readAll();
        List<Edge> graph = List.copyOf(edges);
        Set<String> components = Oracle.components(graph);
        Set<String> bridges = Oracle.bridgeEnds(graph, false);
        assertThat(published.components()).isEqualTo(components);
        assertThat(published.bridges()).isEqualTo(bridges);
        assertThat(published.figure("vertices")).isEqualTo(components.size());
        assertThat(published.figure("edges"))
                .isEqualTo(Oracle.simpleGraph(graph).edgeSet().size());
        assertThat(published.figure("components"))
                .isEqualTo(components.stream()
                        .map(row -> row.replaceAll(".*,", ""))
                        .distinct()
                        .count());
        assertThat(published.figure("bridges")).isEqualTo(bridges.size());
    }

    private static String kcat(Object... options) throws Exception {
        List<Object> words = new ArrayList<>(List.of("kcat", "-q", "-b", Trial.bootstrap()));
        words.addAll(List.of(options));
        Tombolo.Outcome outcome = Processes.run(Processes.command(words.toArray()));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
