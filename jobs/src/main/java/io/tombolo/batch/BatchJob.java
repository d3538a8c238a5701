package io.tombolo.batch;

import io.tombolo.cli.Console;
import io.tombolo.cli.Failures;
import io.tombolo.cli.Inputs;
import io.tombolo.cli.Invocation;
import io.tombolo.cluster.Cleanup;
import io.tombolo.cluster.Cluster;
import io.tombolo.cluster.Jobs;
import io.tombolo.config.BatchOptions;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.Settings;
import io.tombolo.config.UsageException;
import io.tombolo.formats.BadInputException;
import io.tombolo.formats.InputPlan;
import io.tombolo.loop.EngineSettings;
import io.tombolo.loop.Loop;
import java.io.IOException;
import java.util.Optional;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The client's side of a batch command: check the files, submit the job, wait, and show the result. */
final class BatchJob {
    private final String name;
    private final Query query;
    private final Invocation invocation;
    private final Settings settings;
    private final Console console;

    BatchJob(String name, Query query, Invocation invocation) {
        this.name = name;
        this.query = query;
        this.invocation = invocation;
        settings = invocation.settings();
        console = invocation.console();
    }

    void run() throws Exception {
        try (Inputs inputs = new Inputs(invocation)) {
            try {
                run(inputs);
            } catch (Exception failure) {
                Optional<String> mistake = Failures.mistake(failure);
                throw mistake.isPresent() ? new BadInputException(inputs.asGiven(mistake.get())) : failure;
            }
        }
    }

    private void run(Inputs inputs) throws Exception {
        BatchInput input = BatchInput.of(
                inputs,
                invocation.inputs(),
                settings.find(BatchOptions.VERTICES).orElse(null));
        try (Output output = Output.prepare(settings, input.files());
                Cluster cluster = invocation.openCluster()) {
            if (cluster.kind() == Cluster.Kind.CONTEXT && (output.isConsole() || inputs.hasCopies())) {
                throw new UsageException("A job that Flink submits has no standard input or output. "
                        + "Give it files, and -o a folder, that all its TaskManagers can reach.");
            }
            StreamExecutionEnvironment environment = build(cluster, input, output);
            JobClient job = cluster.submit(environment, "Tombolo " + name);
            if (cluster.kind() == Cluster.Kind.CONTEXT
                    && !environment.getConfiguration().get(DeploymentOptions.ATTACHED)) {
                output.leaveToJob();
                return;
            }
            String summary = await(job, input.plan()).getAccumulatorResult(BatchOperator.SUMMARY);
            if (output.show(console.out())) {
                input.notes().forEach(note -> console.err().println(inputs.asGiven(note)));
                console.err().println(summary);
            }
        }
    }

    private StreamExecutionEnvironment build(Cluster cluster, BatchInput input, Output output) throws IOException {
        Configuration defaults = new Configuration();
        Loop.configure(defaults);
        StreamExecutionEnvironment environment = cluster.environment(defaults);
        EngineSettings engine = new EngineSettings(
                settings.find(EngineOptions.SPACE).orElse(0L),
                settings.get(EngineOptions.SEED),
                0,
                cluster.scratchFolder().orElse(null));
        // The tasks read their own splits of the files, as primitives, when this stream ends.
        DataStream<?> start = input.states().isEmpty()
                ? environment.fromSequence(0, 0).name("start").uid("start")
                : input.savedEdges(environment);
        Loop.around(
                start, name, new BatchOperator<>(engine, query, input.plan(), output.folder(), output.summaryFile()));
        return environment;
    }

    private JobExecutionResult await(JobClient job, InputPlan plan) throws Exception {
        try (Cleanup unused = Cleanup.register(() -> Jobs.cancel(job))) {
            return console.terminal()
                    ? Progress.watch(job, plan.bytes(), console.err())
                    : job.getJobExecutionResult().get();
        }
    }
}
