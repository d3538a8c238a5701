package io.tombolo.batch;

import static io.tombolo.testing.Tombolo.run;
import static io.tombolo.testing.Tombolo.runWithInput;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Tombolo.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that fails at its very end leaves all its snapshots, and the next one may or may not use them. */
class ResumeTest {
    private static final String RESUMED = "Resumed from the snapshot";

    @TempDir
    Path folder;

    @TempDir
    Path work;

    private Path edges;

    @BeforeEach
    void writeEdges() throws IOException {
        edges = Files.writeString(folder.resolve("edges.csv"), "source,target,other\na,b,c\nb,a,d\n7,8,9\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "disk://"})
    void resumesWithTheSameRowsAndTotals(String scheme) throws IOException {
        Files.writeString(edges, Files.readString(edges) + "alone\n");
        Object[] command = {"components", edges, "--on-bad-row", "skip", "--work-dir", scheme + work};
        failAtTheEnd(command);
        Outcome outcome = runWithSummary(folder.resolve("summary.json"), command);
        assertThat(outcome.err()).contains(RESUMED, "rows: 3, skipped: 1, vertices: 4", "line 5");
        assertThat(outcome.rows()).containsExactlyInAnyOrder("7,7", "8,7", "a,a", "b,a");
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void noticesAChangeThatKeepsTheInputsSizeAndTime() throws IOException {
        failAtTheEnd("bridges", edges, "--work-dir", work);
        FileTime modified = Files.getLastModifiedTime(edges);
        Files.writeString(edges, Files.readString(edges).replace("7,8", "5,6"));
        Files.setLastModifiedTime(edges, modified);
        assertComputes(run("bridges", edges, "--work-dir", work), "a,b,1,1", "5,6,1,1");
    }

    @Test
    void noticesAChangedQuestion() throws IOException {
        failAtTheEnd("bridges", edges, "--work-dir", work);
        assertComputes(run("bridges", edges, "--work-dir", work, "--multigraph"), "7,8,1,1");
    }

    @Test
    void noticesAChangedColumn() throws IOException {
        failAtTheEnd("bridges", edges, "--work-dir", work);
        assertComputes(
                run("bridges", edges, "--work-dir", work, "--source", 1, "--target", 3),
                "a,c,1,1",
                "b,d,1,1",
                "7,9,1,1");
    }

    @Test
    void keepsNothingOfStandardInput() {
        Outcome outcome = runWithInput("1,2\n", "components", "-", "--work-dir", work, "--summary", unwritable());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void refusesAWorkFolderThatWouldBeReadAsInput() {
        Outcome outcome = run("components", folder, "--work-dir", folder.resolve("work"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Give --work-dir a folder outside it");
        assertThat(run("components", folder, "--work-dir", folder.resolve(".work"))
                        .rows())
                .hasSize(4);
    }

    @Test
    void badInputRemovesTheSnapshots() throws IOException {
        Path pairs = Files.writeString(folder.resolve("pairs.csv"), "first,second\na,nobody\n");
        assertThat(run("lca", edges, "--pairs", pairs, "--work-dir", work).err())
                .contains("is no vertex");
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void theReportStillShowsHowTheGraphShrank() throws IOException {
        Files.write(
                edges, IntStream.range(0, 300).mapToObj(v -> v + "," + (v + 1)).toList());
        Path out = folder.resolve("out");
        Object[] command = {
            "analyze", edges, "-o", out, "--overwrite", "--space", 32, "--parallelism", 2, "--work-dir", work
        };
        run(command);
        String steps = steps(out);
        assertThat(steps).contains(": searched");
        failAtTheEnd(command);
        assertThat(run(command).err()).contains(RESUMED + " of the rooted forest");
        assertThat(steps(out)).isEqualTo(steps.replaceAll("round \\d+", "before resuming"));
    }

    @Test
    void aRestartStrategyThatIsSetStays() {
        StreamExecutionEnvironment unset = new StreamExecutionEnvironment(new Configuration());
        StreamExecutionEnvironment set = new StreamExecutionEnvironment(
                new Configuration().set(RestartStrategyOptions.RESTART_STRATEGY, "none"));
        BatchRecovery.restartByDefault(unset);
        BatchRecovery.restartByDefault(set);
        assertThat(unset.getConfiguration().get(RestartStrategyOptions.RESTART_STRATEGY))
                .isEqualTo("exponential-delay");
        assertThat(set.getConfiguration().get(RestartStrategyOptions.RESTART_STRATEGY))
                .isEqualTo("none");
    }

    private static String steps(Path out) throws IOException {
        return Pattern.compile("(?s)id=\"steps\".*?</section>")
                .matcher(Files.readString(out.resolve("report.html")))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private void assertComputes(Outcome outcome, String... rows) {
        assertThat(outcome.err()).doesNotContain(RESUMED);
        assertThat(outcome.rows()).as(outcome.err()).containsExactlyInAnyOrder(rows);
        assertThat(work).isEmptyDirectory();
    }

    private void failAtTheEnd(Object... command) {
        Outcome outcome = runWithSummary(unwritable(), command);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(work).isDirectoryRecursivelyContaining("glob:**/tombolo-snapshots-*/*.manifest");
    }

    private static Outcome runWithSummary(Object file, Object... command) {
        return run(
                Stream.concat(Stream.of(command), Stream.of("--summary", file)).toArray());
    }

    /** Below a file, and behind a scheme, so that nothing notices until it is written. */
    private String unwritable() {
        return "disk://" + edges + "/summary.json";
    }
}
