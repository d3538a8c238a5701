package io.tombolo.cluster;

import io.tombolo.config.Settings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.apache.flink.client.deployment.executors.PipelineExecutorUtils;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient.JobFinalizationBehavior;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Runs jobs in this process. The MiniCluster is never shut down: it holds nothing that outlasts the process. */
public final class EmbeddedCluster implements Cluster {
    private static final int STOP_SECONDS = 5;

    private final Settings settings;
    private final Scratch scratch;
    private final Future<MiniCluster> flink;
    private final List<JobClient> jobs = new CopyOnWriteArrayList<>();
    private final Cleanup cleanup;

    private EmbeddedCluster(Settings settings, Scratch scratch, Future<MiniCluster> flink) {
        this.settings = settings;
        this.scratch = scratch;
        this.flink = flink;
        cleanup = Cleanup.register(this::stopJobs);
    }

    /** Starts a MiniCluster on another thread, while the caller builds its job. */
    static EmbeddedCluster start(Settings settings) {
        Scratch scratch = Scratch.create(settings);
        FutureTask<MiniCluster> flink = new FutureTask<>(
                () -> LeanMiniCluster.start(configuration(new Configuration(), settings), scratch.folder()));
        new Thread(flink, "tombolo-cluster-start").start();
        return new EmbeddedCluster(settings, scratch, flink);
    }

    /** Gives an embedded cluster the network buffers for a job that the user has shaped. Others ignore these options. */
    public static Settings withRoomForAnyJob(Settings settings) {
        return settings.withFlinkDefaults(LeanMiniCluster.forAnyJob(configuration(new Configuration(), settings))
                .toMap());
    }

    /** Runs every command on one MiniCluster that is running already. */
    public static Opener sharing(MiniCluster flink) {
        return settings ->
                new EmbeddedCluster(settings, Scratch.create(settings), CompletableFuture.completedFuture(flink));
    }

    @Override
    public Kind kind() {
        return Kind.EMBEDDED;
    }

    @Override
    public StreamExecutionEnvironment environment(Configuration defaults) {
        return new StreamExecutionEnvironment(configuration(defaults, settings));
    }

    @Override
    public JobClient submit(StreamExecutionEnvironment environment, StreamGraph built) throws Exception {
        StreamGraph graph = PipelineExecutorUtils.getStreamGraph(
                built, Configuration.fromMap(environment.getConfiguration().toMap()));
        MiniCluster cluster = flink.get();
        JobClient job = new MiniClusterJobClient(
                cluster.submitJob(graph).get().getJobID(),
                cluster,
                EmbeddedCluster.class.getClassLoader(),
                JobFinalizationBehavior.NOTHING);
        jobs.add(job);
        return job;
    }

    @Override
    public Optional<String> scratchFolder() {
        return Optional.of(scratch.folder().toString());
    }

    @Override
    public void close() {
        cleanup.close();
        scratch.close();
    }

    /** Returns once nothing writes to the scratch folder any more. */
    private void stopJobs() throws Exception {
        flink.get(STOP_SECONDS, TimeUnit.SECONDS);
        for (JobClient job : jobs) {
            Jobs.cancel(job);
        }
    }

    private static Configuration configuration(Configuration defaults, Settings settings) {
        Configuration merged = FlinkOptions.over(defaults, settings);
        if (!merged.contains(CoreOptions.DEFAULT_PARALLELISM)) {
            merged.set(CoreOptions.DEFAULT_PARALLELISM, Runtime.getRuntime().availableProcessors());
        }
        return merged;
    }
}
