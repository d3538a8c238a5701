package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Tombolo;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open this savepoint, so never write it again: add another beside it. Release 0.1.0 took it in the
 * canonical format with two tasks and stable labels. Epoch 1 loaded {@link #graph} and the edge Ayr-Bute, and epoch 2
 * removed that edge by the one record of topic {@code fixture}. So Ayr has left, and still names a component.
 */
class SavepointFixtureTest {
    @TempDir
    Path savepoint;

    @TempDir
    Path state;

    static List<Edge> graph() {
        List<Edge> edges = new ArrayList<>(List.of(
                new Edge("Bute", "Coll"),
                new Edge("Coll", "Fair Isle"),
                new Edge("Coll", "島"),
                new Edge("loop", "loop"),
                new Edge("007", "7"),
                new Edge("101", "102")));
        for (int leaf = 101; leaf <= 400; leaf++) {
            edges.add(new Edge("hub", "" + leaf));
        }
        return edges;
    }

    @BeforeEach
    void copyElsewhere() throws Exception {
        try (InputStream metadata = getClass().getResourceAsStream("savepoint-0.1.0/_metadata")) {
            Files.copy(metadata, savepoint.resolve("_metadata"));
        }
    }

    @Test
    void isABatchInput() {
        assertThat(Tombolo.run("components", savepoint).rows())
                .containsExactlyInAnyOrderElementsOf(Oracle.components(graph()));
    }

    @Test
    void aStreamGoesOnFromIt() throws Exception {
        List<Edge> edges = graph();
        long updates = edges.size() + 2L;
        try (Trial trial = new Trial("fixture", state)) {
            trial.send("- Ayr Bute");
            trial.start("--from-savepoint", savepoint, "--copied-topic", "--labels", "stable", "--parallelism", 3);
            trial.await(updates);
            assertThat(trial.published.figure("epoch")).isEqualTo(3);
            assertThat(trial.published.components()).contains("Bute,Ayr", "島,Ayr", "loop,loop", "007,7", "400,101");
            assertThat(trial.published.bridges()).isEqualTo(bridges(edges));

            trial.send("- hub 101\n- hub 400\n- loop loop\n+ Ayr Eigg\n+ Bute 島");
            edges.removeAll(List.of(new Edge("hub", "101"), new Edge("hub", "400"), new Edge("loop", "loop")));
            edges.addAll(List.of(new Edge("Ayr", "Eigg"), new Edge("Bute", "島")));
            trial.await(updates + 5);
            assertThat(trial.published.bridges()).isEqualTo(bridges(edges));
            assertThat(trial.published.components())
                    .hasSameSizeAs(Oracle.components(edges))
                    .contains("Bute,Ayr", "hub,101")
                    .doesNotContain("Ayr,Ayr", "Eigg,Ayr");
            assertThat(trial.published.figure("components")).isEqualTo(4);
        }
    }

    private static Set<String> bridges(List<Edge> edges) {
        return Oracle.bridgeEnds(edges, false);
    }
}
