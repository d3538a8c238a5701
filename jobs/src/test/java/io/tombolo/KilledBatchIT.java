package io.tombolo;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Processes;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.Tombolo;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a batch command's process leaves in its work folder when it is ended from outside, and what becomes of that. */
@Timeout(180)
class KilledBatchIT {
    private static final List<Edge> EDGES = Shapes.withMixedIds(Shapes.grid(120, 0.6, 1));

    @TempDir
    Path folder;

    @TempDir
    Path work;

    private Process process;

    /** Its summary goes to a pipe that nobody reads, so it cannot finish first. */
    @BeforeEach
    void runUntilThereIsASpanningForest() throws Exception {
        Files.write(
                folder.resolve("edges.csv"),
                EDGES.stream().map(edge -> edge.source() + "," + edge.target()).toList());
        assertThat(Processes.run(Processes.command("mkfifo", folder.resolve("pipe")))
                        .status())
                .isZero();
        process = bridges("pipe").redirectError(folder.resolve("err").toFile()).start();
        while (!isSaved("2-spanning-forest-0.manifest") || !isSaved("2-spanning-forest-1.manifest")) {
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("err")))
                    .isTrue();
            Thread.sleep(5);
        }
    }

    @AfterEach
    void endTheProcess() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Test
    void theSameCommandResumesAfterSigkillAndRemovesWhatWasLeft() throws Exception {
        String[] whileAlive = work.toFile().list();
        assertThat(whileAlive).anyMatch(name -> name.startsWith("tombolo-scratch-"));
        assertThat(Tombolo.runWithInput("1,2\n", "components", "-", "--work-dir", work)
                        .status())
                .isZero();
        assertThat(process.destroyForcibly().waitFor()).isEqualTo(128 + 9);
        assertThat(work.toFile().list()).containsExactlyInAnyOrder(whileAlive);

        Outcome outcome = Processes.run(bridges("summary.json"));
        assertThat(outcome.err()).containsPattern("Resumed from the snapshot of the (spanning|rooted) forest");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("part-00000.csv", "part-00001.csv");
        assertThat(Stream.concat(rows("part-00000.csv"), rows("part-00001.csv"))
                        .sorted()
                        .toList())
                .isEqualTo(Oracle.bridges(EDGES, false).stream().sorted().toList());
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void aSignalRemovesTheSnapshots() throws Exception {
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(work).isEmptyDirectory();
    }

    private ProcessBuilder bridges(String summary) {
        ProcessBuilder command = Processes.command(
                Processes.LAUNCHER,
                "bridges",
                "edges.csv",
                "--no-header",
                "-o",
                "out",
                "--parallelism",
                2,
                "--space",
                64,
                "--work-dir",
                work,
                "--summary",
                summary);
        command.environment().put("TMPDIR", folder.toString());
        return command.directory(folder.toFile());
    }

    private boolean isSaved(String manifest) {
        return Stream.of(work.toFile().listFiles()).anyMatch(snapshots -> new File(snapshots, manifest).length() > 0);
    }

    private Stream<String> rows(String part) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(part)).stream().skip(1);
    }
}
