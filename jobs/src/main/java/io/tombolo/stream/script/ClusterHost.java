package io.tombolo.stream.script;

import io.tombolo.cluster.Cleanup;
import io.tombolo.cluster.Cluster;
import io.tombolo.cluster.Jobs;
import io.tombolo.config.UsageException;
import io.tombolo.sql.DefinedTable;
import io.tombolo.sql.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamNode;

/** A command's cluster, for a script. Closing it cancels the jobs that would have ended by themselves. */
public final class ClusterHost implements Host, AutoCloseable {
    private final Cluster cluster;
    private final Consumer<String> tell;
    private final List<Cleanup> cancellations = new ArrayList<>();

    public ClusterHost(Cluster cluster, Consumer<String> tell) {
        this.cluster = cluster;
        this.tell = tell;
    }

    @Override
    public StreamExecutionEnvironment environment(Configuration defaults) {
        StreamExecutionEnvironment environment = cluster.environment(defaults);
        if (cluster.kind() == Cluster.Kind.REMOTE) {
            List<String> jars = new ArrayList<>(environment.getConfiguration().get(PipelineOptions.JARS));
            jars.addAll(runtimeJars());
            environment.configure(new Configuration().set(PipelineOptions.JARS, jars));
        }
        return environment;
    }

    @Override
    public JobClient submit(StreamExecutionEnvironment environment, StreamGraph job) throws Exception {
        JobClient client = submitLasting(environment, job);
        cancellations.add(Cleanup.register(() -> Jobs.cancel(client)));
        return client;
    }

    /** Starts a job that may outlast the command. */
    JobClient submitLasting(StreamExecutionEnvironment environment, StreamGraph job) throws Exception {
        int tasks = job.getStreamNodes().stream()
                .mapToInt(StreamNode::getParallelism)
                .max()
                .orElse(1);
        int slots = cluster.environment(new Configuration()).getParallelism();
        // Flink would wait five minutes for more.
        if (cluster.kind() == Cluster.Kind.EMBEDDED && tasks > slots) {
            throw new UsageException("The script asks for " + tasks + " tasks, and the embedded cluster has " + slots
                    + " slots. Give --parallelism " + tasks + ".");
        }
        return cluster.submit(environment, job);
    }

    @Override
    public void prepare(DefinedTable table) throws InterruptedException {
        KafkaTables.prepare(table, tell);
    }

    @Override
    public void tell(String line) {
        tell.accept(line);
    }

    @Override
    public void close() {
        cancellations.forEach(Cleanup::close);
    }

    /** All of {@code lib/sql} but the planner. A cluster that has its own copies of Flink's uses those. */
    private static List<String> runtimeJars() {
        try (Stream<Path> jars = Files.list(Path.of(Host.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent())) {
            return jars.filter(jar -> jar.getFileName().toString().matches("(?!flink-table-planner).*\\.jar"))
                    .sorted()
                    .map(jar -> jar.toUri().toString())
                    .toList();
        } catch (IOException | URISyntaxException failure) {
            throw new UncheckedIOException("cannot list lib/sql.", new IOException(failure));
        }
    }
}
