package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Tombolo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.flink.runtime.client.JobStatusMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateAsInputTest {
    @TempDir
    Path state;

    @TempDir
    Path files;

    @Test
    void batchCommandsReadSavepointsCheckpointsAndStateFolders() throws Exception {
        Random random = new Random(5);
        List<Edge> edges = new ArrayList<>(List.of(new Edge("loop", "loop"), new Edge("007", "島")));
        for (int row = 0; row < 2_000; row++) {
            edges.add(row % 4 == 0 ? new Edge("hub", "" + row) : Edge.of(random.nextInt(2_000), row));
        }
        List<Edge> later = new ArrayList<>(edges.subList(1, edges.size()));
        Path savepoint;
        try (Trial trial = new Trial("as-input", state)) {
            trial.send(edges.stream()
                    .map(edge -> "+ " + edge.source() + " " + edge.target())
                    .collect(Collectors.joining("\n")));
            trial.start("--parallelism", 2);
            trial.await(edges.size());
            savepoint = trial.stop();
            assertThat(rows("components", savepoint, "--parallelism", 3))
                    .containsExactlyInAnyOrderElementsOf(Oracle.components(edges));
            // As a multigraph, an edge that came twice would be no bridge.
            assertThat(rows("bridges", savepoint.resolve("_metadata"), "--parallelism", 1, "--multigraph"))
                    .containsExactlyInAnyOrderElementsOf(Oracle.bridges(edges, false));
            assertThat(Tombolo.run("components", savepoint, "-o", state, "--overwrite")
                            .status())
                    .isEqualTo(2);

            trial.start("--parallelism", 2);
            trial.send("- loop loop");
            trial.await(edges.size() + 1);
            for (JobStatusMessage job : Tombolo.flink().listJobs().get()) {
                if (job.getJobName().endsWith(trial.topic) && !job.getJobState().isTerminalState()) {
                    Tombolo.flink().cancelJob(job.getJobId()).get();
                }
            }
            assertThat(trial.outcome().status()).isEqualTo(1);
        }
        later.add(new Edge("007", "hub"));
        Tombolo.Outcome joined =
                Tombolo.runWithInput("007 hub\n", "components", state, "-", "--no-header", "--space", 64);
        assertThat(joined.err()).containsPattern("chk-\\d+: the state of a stream");
        assertThat(joined.rows()).containsExactlyInAnyOrderElementsOf(Oracle.components(later));
    }

    @Test
    void theStateOfAnEmptyGraphGivesNoRows() throws Exception {
        try (Trial trial = new Trial("empty-input", state)) {
            trial.start("--parallelism", 1);
            assertThat(rows("components", trial.stop(), "--parallelism", 2)).isEmpty();
        }
    }

    @Test
    void aFolderOfEdgesThatOnlyLooksLikeAStateIsReadAsFiles() throws Exception {
        Files.writeString(files.resolve("_metadata"), "PAR1");
        Files.writeString(Files.createDirectory(files.resolve("run-1")).resolve("edges.txt"), "1 2\n");
        assertThat(rows("components", files)).containsExactlyInAnyOrder("1,1", "2,1");
    }

    private static List<String> rows(Object... arguments) {
        Tombolo.Outcome outcome = Tombolo.run(arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.rows();
    }
}
