package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitialTest {
    @TempDir
    Path state;

    @TempDir
    Path files;

    @Test
    void loadsOnceAndGivesAnEpochWhileTheTopicIsEmpty() throws Exception {
        Random random = new Random(3);
        List<Edge> edges = new ArrayList<>(List.of(new Edge("loop", "loop")));
        for (int row = 0; row < 3_000; row++) {
            edges.add(row % 10 == 0 ? new Edge("hub", "v" + row) : Edge.of(random.nextInt(3_000), row));
        }
        edges.addAll(List.copyOf(edges.subList(0, 99)));
        Path file = Files.writeString(
                files.resolve("edges.csv"),
                edges.stream()
                        .map(edge -> "x," + edge.source() + "," + edge.target())
                        .collect(Collectors.joining("\n", "kind,one,two\n", "\n")));
        Object[] options = {"--initial", file, "--source", "one", "--target", "two", "--parallelism", 3};
        try (Trial trial = new Trial("initial", state)) {
            trial.start(options);
            trial.await(3_100);
            assertThat(trial.published.components()).isEqualTo(Oracle.components(edges));
            assertThat(trial.published.figure("edges"))
                    .isEqualTo(Oracle.simpleGraph(edges).edgeSet().size());
            trial.stop();

            Files.delete(file);
            trial.send("- loop loop");
            trial.start(options);
            trial.await(3_101);
            edges.removeIf(edge -> edge.source().equals("loop"));
            assertThat(trial.published.components()).isEqualTo(Oracle.components(edges));
        }
    }

    @Test
    void aBadRowPublishesNothingAndTheMendedFileComesBeforeTheTopic() throws Exception {
        Path file = Files.writeString(files.resolve("edges.txt"), "1 2\n".repeat(200) + "3\n");
        try (Trial trial = new Trial("initial-bad", state)) {
            trial.send("- 1 2\n+ 3 4");
            trial.start("--initial", file, "--parallelism", 2);
            assertThat(trial.outcome().status()).isEqualTo(2);
            assertThat(trial.outcome().err()).contains("edges.txt, line 201");
            trial.published.readAll();
            assertThat(trial.published.figure("epoch")).isZero();
            assertThat(trial.published.components()).isEmpty();

            Files.writeString(file, "1 2\n2 3\n");
            trial.start("--initial", file, "--parallelism", 2);
            trial.await(4);
            assertThat(trial.published.bridges()).containsExactlyInAnyOrder("2,3", "3,4");
        }
    }
}
