package io.tombolo.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tombolo.stream.ChurningScript;
import io.tombolo.stream.Trial;
import io.tombolo.stream.UpdateHistory;
import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import io.tombolo.testing.Processes;
import io.tombolo.testing.Shapes;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.flink.container.entrypoint.StandaloneApplicationClusterEntryPoint;
import org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * The job jar on a JobManager and two TaskManagers, each a process of its own. Like many clusters, this one has Flink's
 * SQL Kafka connector in its {@code lib/}.
 */
class ClusterIT {
    private static final List<Edge> EDGES = Shapes.grid(60, 0.6, 1);

    /** So little that even these graphs spill. */
    private static final String[] SMALL_TASKS = {"-D", "taskmanager.memory.task.heap.size=1m"};

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path shared;

    private static FlinkProcesses cluster;
    private static Path input;
    private static String jar;

    @TempDir
    Path folder;

    @BeforeAll
    static void startCluster() throws Exception {
        Path connector = Processes.HOME.resolve("jobs/target/connectors/flink-sql-connector-kafka.jar");
        Files.copy(
                connector,
                Files.createDirectories(shared.resolve("session/lib")).resolve(connector.getFileName()));
        cluster = new FlinkProcesses(shared.resolve("session"), StandaloneSessionClusterEntrypoint.class);
        cluster.startTaskManagers(2, SMALL_TASKS);
        input = Files.write(
                shared.resolve("edges.csv"),
                EDGES.stream().map(edge -> edge.source() + "," + edge.target()).toList());
        cluster.awaitIdle();
        jar = cluster.upload();
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    @BeforeEach
    void replaceTheDead() throws Exception {
        cluster.cancelJobs();
        cluster.startTaskManagers(2, SMALL_TASKS);
        cluster.awaitIdle();
    }

    @Test
    void aBatchJobOutlivesATaskManager() throws Exception {
        // The first task writes the summary before it publishes, so a pipe that nobody reads keeps the job from ending.
        Path summary = folder.resolve("summary.json");
        assertThat(Processes.run(Processes.command("mkfifo", summary)).status()).isZero();
        Path work = Files.createDirectory(folder.resolve("work"));
        String job = flinkRun(
                "-p",
                3,
                FlinkProcesses.JOB_JAR,
                "bridges",
                input,
                "-o",
                folder.resolve("out"),
                "--space",
                256,
                "--summary",
                summary,
                "--work-dir",
                work);

        cluster.await("a round", () -> metric(job, "bridges: work", "tombolo.rounds") > 0);
        cluster.await("the second snapshot", () -> {
            try (Stream<Path> files = Files.list(work)) {
                return files.anyMatch(snapshots -> Files.exists(snapshots.resolve("2-spanning-forest-0.manifest")));
            }
        });
        cluster.await("every task to spill", () -> count("pages-", work.toFile()) == 3);
        killFirstOfTwoHosts(job, "bridges: work");
        Files.delete(summary);

        awaitFinish(job);
        assertThat(rows(folder.resolve("out"))).containsExactlyInAnyOrderElementsOf(Oracle.bridges(EDGES, false));
        assertThat(cluster.get("/jobs/" + job + "/accumulators").toString()).contains("Resumed from the snapshot");
        assertThat(work).as("what the dead and the living have left").isEmptyDirectory();
    }

    @Test
    void aStreamOutlivesATaskManagerAndResumesFromASavepointAtAnotherParallelism() throws Exception {
        UpdateHistory history = new UpdateHistory(6);
        Path state = folder.resolve("state");
        try (Trial trial = new Trial("clustered", state)) {
            Object[] command = {
                FlinkProcesses.JOB_JAR,
                "stream",
                "--bootstrap",
                trial.bootstrap,
                "--topic",
                "clustered",
                "--state-dir",
                state,
                "--batch-interval",
                "300ms"
            };
            String job = flinkRun(with(command, "-p", 3));
            trial.send(history.next(400));
            follow(trial, history, job);
            cluster.await(
                    "the metric of updates", () -> metric(job, ": work", "tombolo.stream.updates") == history.size());

            trial.send(history.next(200));
            assertThat(shared.resolve("session")).isDirectoryContaining("glob:**/tombolo-scratch-*");
            killFirstOfTwoHosts(job, ": work");
            trial.send(history.next(200));
            follow(trial, history, job);
            assertThat(cluster.get("/jobs/" + job + "/checkpoints")
                            .at("/counts/restored")
                            .asInt())
                    .isPositive();

            String savepoint = find(
                    "Path: (\\S+)",
                    cluster.flink("stop", "-p", folder.resolve("savepoints").toUri(), job));
            trial.send(history.next(200));
            cluster.awaitIdle();
            String resumed = flinkRun(with(command, "-p", 2, "-s", savepoint));
            follow(trial, history, resumed);
            assertThat(vertex(resumed, ": work").get("parallelism").asInt()).isEqualTo(2);
            assertThat(cluster.get("/jobs/" + resumed + "/checkpoints")
                            .at("/latest/restored/external_path")
                            .asText())
                    .isEqualTo(savepoint);

            cluster.post("/jobs/" + resumed + "/stop", Map.of("targetDirectory", folder.toUri()));
            awaitFinish(resumed);
            assertThat(shared.resolve("session")).isDirectoryNotContaining("glob:**/tombolo-scratch-*");
            trial.published.readAll();
            history.assertAnswers(history.size(), trial.published.components(), trial.published.bridges());
            assertThat(trial.published.repairs()).isZero();
        }
        for (String host : cluster.get("/taskmanagers").findValuesAsText("id")) {
            cluster.await("the Kafka clients of " + host + " to end", () -> {
                List<String> threads =
                        cluster.get("/taskmanagers/" + host + "/thread-dump").findValuesAsText("threadName");
                return threads.contains("main") && threads.stream().noneMatch(name -> name.startsWith("kafka-"));
            });
        }
    }

    /** The jar renames the connector's classes. {@code SavepointFixtureTest} says what this savepoint holds. */
    @Test
    void aStreamGoesOnFromTheSavepointOfTheFirstRelease() throws Exception {
        Path savepoint = Files.createDirectory(folder.resolve("savepoint"));
        try (InputStream metadata = Trial.class.getResourceAsStream("savepoint-0.1.0/_metadata")) {
            Files.copy(metadata, savepoint.resolve("_metadata"));
        }
        Path state = folder.resolve("state");
        try (Trial trial = new Trial("fixture", state)) {
            trial.send("- Ayr Bute");
            trial.send("+ Bute 島");
            String job = flinkRun(
                    "-p",
                    2,
                    "-s",
                    savepoint,
                    FlinkProcesses.JOB_JAR,
                    "stream",
                    "--bootstrap",
                    trial.bootstrap,
                    "--topic",
                    "fixture",
                    "--state-dir",
                    state,
                    "--copied-topic",
                    "--labels",
                    "stable",
                    "--batch-interval",
                    "300ms");
            // The savepoint counts 308. Had the source lost its offset, it would read the first record again.
            cluster.await("the new update", () -> {
                state(job);
                trial.published.readEpochs();
                return trial.published.figure("updates") > 308;
            });
            assertThat(trial.published.figure("updates")).isEqualTo(309);
            assertThat(trial.published.components()).contains("Bute,Ayr", "島,Ayr", "400,101");
            assertThat(trial.published.bridges()).contains("Coll,Fair Isle").doesNotContain("Bute,Coll");
            cluster.post("/jobs/" + job + "/stop", Map.of("targetDirectory", folder.toUri()));
            awaitFinish(job);
        }
    }

    @Test
    void theWebUisApiRunsTwoJobsOnTheSameTaskManagers() throws Exception {
        Path summary = folder.resolve("summary.json");
        assertThat(Processes.run(Processes.command("mkfifo", summary)).status()).isZero();
        String held = runUploaded(3, "bridges", input, "-o", folder.resolve("bridges"), "--summary", summary)
                .path("jobid")
                .asText();
        String other = runUploaded(1, "components", input, "-o", folder.resolve("components"))
                .path("jobid")
                .asText();

        awaitFinish(other);
        assertThat(Files.readString(summary)).contains("\"bridges\"");
        awaitFinish(held);

        assertThat(hosts(held, "bridges: work")).containsAnyElementsOf(hosts(other, "components: work"));
        assertThat(rows(folder.resolve("components"))).containsExactlyInAnyOrderElementsOf(Oracle.components(EDGES));
        assertThat(rows(folder.resolve("bridges"))).containsExactlyInAnyOrderElementsOf(Oracle.bridges(EDGES, false));
        assertThat(runUploaded(1, "components", input).toString()).contains("-o a folder");
    }

    @Test
    void theLauncherSubmitsAndRefusesTooFewSlots() throws Exception {

        Outcome refused = launch(5);
        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        assertThat(refused.err())
                .contains("5 in all", "4 free of 4", "Lower --parallelism")
                .hasLineCount(1);

        Outcome done = launch(4);
        assertThat(done.rows()).as(done.err()).containsExactlyInAnyOrderElementsOf(Oracle.components(EDGES));
    }

    @Test
    void aScriptGivesFinalAnswersAndThenOutlivesATaskManager() throws Exception {
        try (ChurningScript script = new ChurningScript("cluster-sql", folder)) {
            Path live = folder.resolve("live.sql");
            Files.writeString(live, """
                    CREATE TEMPORARY TABLE edges (source INT, target INT)
                      WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'csv');
                    CREATE TABLE o WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'csv')
                      AS SELECT * FROM components;
                    DROP TEMPORARY TABLE edges;
                    """.formatted(input, folder.resolve("out")) + Files.readString(live));
            script.start("--cluster", cluster.address(), "--parallelism", "3");
            script.awaitRunning();
            List<String> written = new ArrayList<>();
            for (File part : folder.resolve("out").toFile().listFiles()) {
                written.addAll(Files.readAllLines(part.toPath()));
            }
            assertThat(written).containsExactlyInAnyOrderElementsOf(Oracle.components(EDGES));

            script.churn();
            script.awaitAnswers();
            script.churn();
            String job = "";
            for (JsonNode listed : cluster.get("/jobs").path("jobs")) {
                job = listed.path("status").asText().equals("RUNNING")
                        ? listed.path("id").asText()
                        : job;
            }
            killFirstOfTwoHosts(job, "edges: work");
            script.churn();
            script.awaitAnswers();
            script.stop();

            assertThat(script.output()).contains("The job restarts from its last checkpoint", "savepoint-");
        }
    }

    @Test
    void anApplicationClusterRunsTheJobAndEnds() throws Exception {
        try (FlinkProcesses application = new FlinkProcesses(
                shared.resolve("application"),
                StandaloneApplicationClusterEntryPoint.class,
                "--jars",
                FlinkProcesses.JOB_JAR.toUri(),
                "--job-classname",
                "io.tombolo.FlinkMain",
                "components",
                input,
                "-o",
                folder.resolve("out"),
                "--parallelism",
                2)) {
            application.startTaskManagers(1);
            assertThat(application.jobManager().waitFor())
                    .as(Files.readString(shared.resolve("application/jobmanager.log")))
                    .isZero();
        }
        assertThat(rows(folder.resolve("out"))).containsExactlyInAnyOrderElementsOf(Oracle.components(EDGES));
    }

    private static Outcome launch(int parallelism) throws Exception {
        return Processes.run(Processes.command(
                Processes.LAUNCHER, "components", input, "--cluster", cluster.address(), "--parallelism", parallelism));
    }

    private static String flinkRun(Object... arguments) throws Exception {
        return find("JobID (\\p{XDigit}{32})", cluster.flink(with(arguments, "run", "-d")));
    }

    private static JsonNode runUploaded(int tasks, Object... arguments) throws Exception {
        return cluster.post(
                "/jars/" + jar + "/run",
                Map.of(
                        "parallelism",
                        tasks,
                        "programArgsList",
                        Stream.of(arguments).map(String::valueOf).toList()));
    }

    /** Reads until all updates are published, and checks the topics. */
    private static void follow(Trial trial, UpdateHistory history, String job) throws Exception {
        cluster.await(history.size() + " updates", () -> {
            state(job);
            trial.published.readEpochs();
            return trial.published.figure("updates") >= history.size();
        });
        assertThat(trial.published.figure("updates")).isEqualTo(history.size());
        history.assertAnswers(history.size(), trial.published.components(), trial.published.bridges());
    }

    /** Three tasks need both TaskManagers, so the job waits for the one that replaces the dead. */
    private static void killFirstOfTwoHosts(String job, String operator) throws Exception {
        // The REST API answers from a cache, which may be from before the tasks were deployed.
        cluster.await("the tasks' hosts", () -> !hosts(job, operator).contains("(unassigned)"));
        List<String> hosts = hosts(job, operator);
        assertThat(Set.copyOf(hosts)).hasSize(2);
        cluster.kill(hosts.get(0));
        cluster.startTaskManagers(2, SMALL_TASKS);
    }

    private static void awaitFinish(String job) throws Exception {
        cluster.await("the job's end", () -> state(job).equals("FINISHED"));
    }

    private static String state(String job) throws Exception {
        String state = cluster.get("/jobs/" + job + "/status").path("status").asText();
        if (state.equals("FAILED")) {
            throw new AssertionError(cluster.get("/jobs/" + job + "/exceptions").findValuesAsText("stacktrace"));
        }
        return state;
    }

    /** The TaskManager of each subtask. */
    private static List<String> hosts(String job, String operator) throws Exception {
        return vertex(job, operator).get("subtasks").findValuesAsText("taskmanager-id");
    }

    /** The first subtask's value, or -1 until Flink has fetched it. */
    private static long metric(String job, String operator, String name) throws Exception {
        String metrics =
                "/jobs/" + job + "/vertices/" + vertex(job, operator).path("id").asText() + "/subtasks/0/metrics";
        for (String id : cluster.get(metrics).findValuesAsText("id")) {
            if (id.endsWith(name)) {
                return cluster.get(metrics + "?get=" + id).at("/0/value").asLong(-1);
            }
        }
        return -1;
    }

    private static JsonNode vertex(String job, String operator) throws Exception {
        for (JsonNode vertex : cluster.get("/jobs/" + job).path("vertices")) {
            if (vertex.get("name").asText().contains(operator)) {
                return cluster.get(
                        "/jobs/" + job + "/vertices/" + vertex.get("id").asText());
            }
        }
        throw new AssertionError("The job has no operator named " + operator);
    }

    static List<String> rows(Path result) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Stream<Path> files = Files.list(result)) {
            for (Path part : files.toList()) {
                assertThat(part.getFileName()).asString().startsWith("part-");
                Files.readString(part).lines().skip(1).forEach(rows::add);
            }
        }
        return rows;
    }

    /** Unlike a walk, this bears files that vanish meanwhile. */
    private static long count(String prefix, File tree) {
        File[] children = tree.listFiles();
        return (tree.getName().startsWith(prefix) ? 1 : 0)
                + (children == null
                        ? 0
                        : Stream.of(children)
                                .mapToLong(child -> count(prefix, child))
                                .sum());
    }

    private static String find(String pattern, Outcome client) {
        Matcher found = Pattern.compile(pattern).matcher(client.out());
        assertThat(client.status() == 0 && found.find())
                .as(client.out() + client.err())
                .isTrue();
        return found.group(1);
    }

    private static Object[] with(Object[] rest, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
    }
}
