package io.tombolo.sql;

import io.tombolo.loop.JobSources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.transformations.PhysicalTransformation;

/**
 * Statements as the operators of one job.
 *
 * @param sinks one for each INSERT, and then the SELECT's
 * @param printer of the SELECT, if there is one
 */
public record Plan(
        StreamExecutionEnvironment environment,
        List<Statement> statements,
        List<Transformation<?>> sinks,
        Optional<RowPrinter> printer) {

    /** A source that never ends, if the job has one. */
    public Optional<Transformation<?>> unboundedSource() {
        return steps().stream().filter(JobSources::neverEnds).findFirst();
    }

    /** The job, with any further operators. It leaves out the answers that no sink reads. */
    public StreamGraph job(List<Transformation<?>> further) {
        List<Transformation<?>> ends = new ArrayList<>(sinks);
        ends.addAll(further);
        StreamGraph job = environment.generateStreamGraph(ends);
        job.setJobName("tombolo sql " + statements.get(0).file());
        return job;
    }

    /**
     * Gives the planner's operators uids by their place and kind. Flink would go by their chaining, which depends on the
     * parallelism.
     */
    void fixUids() {
        int place = 0;
        for (Transformation<?> step : steps()) {
            if (step instanceof PhysicalTransformation<?> && step.getUid() == null) {
                step.setUid("sql-" + place++ + "-" + step.getName().replaceAll("\\P{Alpha}", ""));
            }
        }
    }

    /** Each comes after its inputs. */
    private List<Transformation<?>> steps() {
        List<Transformation<?>> steps = new ArrayList<>();
        Set<Transformation<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        sinks.forEach(sink -> collect(sink, seen, steps));
        return steps;
    }

    private static void collect(Transformation<?> step, Set<Transformation<?>> seen, List<Transformation<?>> steps) {
        if (seen.add(step)) {
            step.getInputs().forEach(input -> collect(input, seen, steps));
            steps.add(step);
        }
    }
}
