package io.tombolo.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tombolo.testing.Processes;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4Factory;
import org.apache.commons.lang3.StringUtils;
import org.apache.flink.client.cli.CliFrontend;
import org.apache.flink.container.entrypoint.StandaloneApplicationClusterEntryPoint;
import org.apache.flink.runtime.taskexecutor.TaskManagerRunner;
import org.apache.flink.runtime.webmonitor.WebSubmissionExtension;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.xerial.snappy.Snappy;

/** A Flink cluster of separate processes on loopback, with nothing of Tombolo's on their class path. */
public final class FlinkProcesses implements AutoCloseable {
    /** The property {@code tombolo.jar} names another, such as that of a release. */
    public static final Path JOB_JAR =
            Processes.HOME.resolve(System.getProperty("tombolo.jar", "jobs/target/tombolo-job.jar"));

    public static final int SLOTS_EACH = 2;

    /** One class from each jar that a distribution has, and that the launcher takes from the job jar or does without. */
    private static final List<Class<?>> DISTRIBUTION = List.of(
            StringUtils.class,
            LZ4Factory.class,
            Snappy.class,
            LoadSettings.class,
            WebSubmissionExtension.class,
            StandaloneApplicationClusterEntryPoint.class);

    /** A dead TaskManager is noticed by the heartbeats that cannot be delivered. The long time-out spares a slow one. */
    private static final String CONFIGURATION = """
            jobmanager.rpc.address: 127.0.0.1
            jobmanager.bind-host: 127.0.0.1
            jobmanager.rpc.port: %d
            rest.address: 127.0.0.1
            rest.bind-address: 127.0.0.1
            rest.port: %d
            taskmanager.host: 127.0.0.1
            taskmanager.bind-host: 127.0.0.1
            taskmanager.numberOfTaskSlots: %d
            taskmanager.load-balance.mode: SLOTS
            taskmanager.cpu.cores: 1
            taskmanager.memory.task.heap.size: 384m
            taskmanager.memory.task.off-heap.size: 64m
            taskmanager.memory.managed.size: 128m
            taskmanager.memory.network.min: 32m
            taskmanager.memory.network.max: 32m
            taskmanager.network.sort-shuffle.min-buffers: 32
            taskmanager.memory.framework.heap.size: 128m
            taskmanager.memory.framework.off-heap.size: 128m
            taskmanager.memory.jvm-metaspace.size: 256m
            taskmanager.memory.jvm-overhead.min: 256m
            taskmanager.memory.jvm-overhead.max: 256m
            cluster.registration.max-timeout: 500ms
            cluster.registration.error-delay: 500ms
            heartbeat.interval: 300ms
            heartbeat.timeout: 60s
            pekko.ask.timeout: 60s
            pekko.startup-timeout: 60s
            metrics.fetcher.update-interval: 200ms
            # A fetch from a killed TaskManager holds up all metrics for this long.
            web.timeout: 30s
            io.tmp.dirs: '%s'
            web.tmpdir: '%4$s'
            user.artifacts.base-dir: '%4$s'
            """;

    private final Path folder;
    private final int port;
    private final Class<?> entryPoint;
    private final Map<String, Process> taskManagers = new HashMap<>();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private Process jobManager;
    private int started;

    /** Starts the JobManager, and does not wait for it. */
    public FlinkProcesses(Path folder, Class<?> entryPoint, Object... arguments)
            throws IOException, URISyntaxException {
        this(folder, "", entryPoint, arguments);
    }

    /** With further lines for the {@code config.yaml} of all processes. */
    public FlinkProcesses(Path folder, String settings, Class<?> entryPoint, Object... arguments)
            throws IOException, URISyntaxException {
        this.entryPoint = entryPoint;
        this.folder = Files.createDirectories(folder);
        try (ServerSocket rpc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket rest = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = rest.getLocalPort();
            Files.writeString(
                    folder.resolve("config.yaml"),
                    CONFIGURATION.formatted(rpc.getLocalPort(), port, SLOTS_EACH, folder) + settings);
        }
        jobManager = start("jobmanager", entryPoint, arguments);
    }

    /** The settings for high availability. A dead leader's session ends after a few seconds. */
    public static String highAvailability(String zooKeeper, String clusterId, Path storage) {
        return """
                high-availability.type: zookeeper
                high-availability.cluster-id: %s
                high-availability.storageDir: '%s'
                high-availability.zookeeper.quorum: %s
                high-availability.zookeeper.client.session-timeout: 4s
                high-availability.zookeeper.client.connection-timeout: 4s
                high-availability.zookeeper.client.retry-wait: 500ms
                high-availability.zookeeper.client.max-retry-attempts: 20
                high-availability.zookeeper.client.tolerate-suspended-connections: true
                """.formatted(clusterId, storage.toUri(), zooKeeper);
    }

    public void killJobManager() throws InterruptedException {
        jobManager.destroyForcibly().waitFor();
    }

    /** Starts one in place of the last, which has ended, at the same address. Does not wait for it. */
    public void startJobManager(Object... arguments) throws IOException, URISyntaxException {
        jobManager = start("jobmanager", entryPoint, arguments);
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    public Process jobManager() {
        return jobManager;
    }

    /** By name. */
    public Map<String, Process> taskManagers() {
        return Map.copyOf(taskManagers);
    }

    /** Starts those that are missing, and does not wait for them. */
    public void startTaskManagers(int count, String... options) throws IOException, URISyntaxException {
        while (taskManagers.size() < count) {
            String name = "taskmanager-" + ++started;
            List<String> arguments = new ArrayList<>(List.of(options));
            arguments.addAll(List.of("-D", "taskmanager.resource-id=" + name));
            taskManagers.put(name, start(name, TaskManagerRunner.class, arguments.toArray()));
        }
    }

    /** Waits until the TaskManagers that were started are there and idle, and no others. */
    public void awaitIdle() throws Exception {
        await("an idle cluster", () -> {
            try {
                JsonNode listed = get("/taskmanagers").path("taskmanagers");
                return Set.copyOf(listed.findValuesAsText("id")).equals(taskManagers.keySet())
                        && get("/overview").path("slots-available").asInt() == SLOTS_EACH * taskManagers.size();
            } catch (IOException notListeningYet) {
                return false;
            }
        });
    }

    /** So that one test's failure is not the next one's. */
    public void cancelJobs() throws IOException, InterruptedException {
        for (String job : get("/jobs").findValuesAsText("id")) {
            send(request("/jobs/" + job).method("PATCH", HttpRequest.BodyPublishers.noBody()));
        }
    }

    public void kill(String taskManager) throws InterruptedException {
        taskManagers.remove(taskManager).destroyForcibly().waitFor();
    }

    /** Runs what {@code bin/flink} runs. */
    public Outcome flink(Object... arguments) throws Exception {
        ProcessBuilder client = java(CliFrontend.class, arguments);
        client.environment().put("FLINK_CONF_DIR", folder.toString());
        return Processes.run(client);
    }

    public JsonNode get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    public JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return send(
                request(path).POST(HttpRequest.BodyPublishers.ofString(new ObjectMapper().writeValueAsString(body))));
    }

    /** Uploads the job jar as the web UI does, and returns its id. */
    public String upload() throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String head = "--" + boundary
                + "\r\nContent-Disposition: form-data; name=\"jarfile\"; filename=\"tombolo-job.jar\"\r\n\r\n";
        JsonNode stored = send(request("/jars/upload")
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.concat(
                        HttpRequest.BodyPublishers.ofString(head),
                        HttpRequest.BodyPublishers.ofFile(JOB_JAR),
                        HttpRequest.BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
        return Path.of(stored.get("filename").asText()).getFileName().toString();
    }

    public void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!condition.call()) {
            assertThat(jobManager.isAlive() && System.nanoTime() < deadline)
                    .as("still waiting for %s; the logs are in %s", what, folder)
                    .isTrue();
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        Stream.concat(taskManagers.values().stream(), Stream.of(jobManager))
                .forEach(process -> process.destroyForcibly().onExit().join());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + address() + path));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(http.send(request.build(), HttpResponse.BodyHandlers.ofString())
                        .body());
    }

    private Process start(String name, Class<?> main, Object... arguments) throws IOException, URISyntaxException {
        return java(
                        main,
                        Stream.concat(Stream.of("--configDir", folder), Stream.of(arguments))
                                .toArray())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve(name + ".log").toFile()))
                .start();
    }

    private ProcessBuilder java(Class<?> main, Object... arguments) throws URISyntaxException {
        StringJoiner classPath = new StringJoiner(File.pathSeparator).add(JOB_JAR.resolveSibling("lib/flink") + "/*");
        // Where a test can put further jars, before it starts the cluster.
        classPath.add(folder.resolve("lib") + "/*");
        for (Class<?> member : DISTRIBUTION) {
            classPath.add(Path.of(member.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        List<Object> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Djava.io.tmpdir=" + folder,
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-cp",
                classPath,
                main.getName()));
        words.addAll(List.of(arguments));
        return Processes.command(words.toArray());
    }
}
