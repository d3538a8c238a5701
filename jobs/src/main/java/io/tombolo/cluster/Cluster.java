package io.tombolo.cluster;

import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import java.util.Optional;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Where one command runs its job. Closing an embedded cluster cancels the job and removes its scratch files. */
public interface Cluster extends AutoCloseable {
    /** The cure for too few slots. */
    String MORE_SLOTS = "Lower --parallelism, stop other jobs, or add TaskManagers.";

    /** How the job gets to its tasks. */
    enum Kind {
        /** They run in this process. */
        EMBEDDED,
        /** This process submits it, with {@code --cluster}. */
        REMOTE,
        /** Flink started this program and submits it. Nobody may be there to see it end. */
        CONTEXT
    }

    /** Gives a command its cluster. */
    @FunctionalInterface
    interface Opener {
        Cluster open(Settings settings) throws Exception;
    }

    /** The cluster at {@code --cluster}, or else an embedded one that starts now, in the background. */
    static Cluster open(Settings settings) throws Exception {
        return settings.find(EngineOptions.CLUSTER).isPresent()
                ? RemoteCluster.connect(settings)
                : EmbeddedCluster.start(settings);
    }

    /** The cluster that {@code flink run}, application mode or the web UI chose. */
    static Cluster ofContext(Settings settings) {
        return new ContextCluster(settings);
    }

    Kind kind();

    /** An environment with the job's defaults, overridden by the user's Flink options and parallelism. */
    StreamExecutionEnvironment environment(Configuration defaults);

    /** Starts the job that was built on an {@link #environment}. */
    default JobClient submit(StreamExecutionEnvironment environment, String jobName) throws Exception {
        StreamGraph job = environment.getStreamGraph();
        job.setJobName(jobName);
        return submit(environment, job);
    }

    default JobClient submit(StreamExecutionEnvironment environment, StreamGraph job) throws Exception {
        return environment.executeAsync(job);
    }

    /** The folder for the tasks' scratch files, or nothing for each TaskManager's own. */
    Optional<String> scratchFolder();

    @Override
    void close();
}
