package io.tombolo.benchmarks;

import static io.tombolo.benchmarks.MarkdownTable.millis;
import static java.util.Objects.requireNonNull;

import io.tombolo.algorithms.generate.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Both builds get the same batches, one after the other, on one broker. */
@Command(
        name = "batches",
        description = "The cost of batches of updates, of a first load and of a restore, beside another release.")
final class BatchCosts extends StreamBenchmark {
    private static final List<Integer> SIZES = List.of(100, 1_000, 10_000);
    private static final int WARM_UPS = 10;

    @Parameters(paramLabel = "WORKLOAD", split = ",", defaultValue = "road:1000,identity:4000000,rmat:20")
    private List<Workload> workloads = List.of();

    @Option(names = "--against", paramLabel = "LAUNCHER", description = "The launcher of the release to compare with.")
    private @Nullable Path against;

    @Option(
            names = "--repeats",
            description = "Batches of each kind, each with its undoing. The largest get half as many.")
    private int repeats = 4;

    @Option(
            names = "--steady",
            paramLabel = "WORKLOAD",
            split = ",",
            description = "Also find the steady rate on these.")
    private List<Workload> steady = List.of();

    @Option(
            names = "--baseline",
            paramLabel = "WORKLOAD",
            split = ",",
            description = "Also time a recompute by JGraphT on these.")
    private List<Workload> baseline = List.of();

    /** In microseconds. The delay is the mean time from sending a batch until its epoch can be read. */
    private record Cost(double median, double worst, double delay) {}

    private record Run(Map<String, Cost> costs, long edges, long steadyRate) {}

    @Override
    void measure() throws Exception {
        MarkdownTable table = table("workload", "what", "median", "worst", "delay", "the other's median", "ratio");
        for (Workload workload : workloads) {
            EdgeList graph = new EdgeList(workload);
            Path file = graph.write(folder().resolve("edges.csv"));
            Run own = run(workload, graph, file, Launched.LAUNCHER);
            Run other = against == null ? own : run(workload, graph, file, against);
            if (own.edges != other.edges) {
                throw new IllegalStateException("The builds ended with different graphs.");
            }
            own.costs.forEach((what, cost) -> {
                Cost theirs = requireNonNull(other.costs.get(what));
                table.row(
                        workload,
                        what,
                        millis(cost.median),
                        millis(cost.worst),
                        millis(cost.delay),
                        against == null ? "" : millis(theirs.median),
                        against == null ? "" : theirs.median / cost.median);
            });
            if (steady.contains(workload)) {
                table.row(
                        workload,
                        "steady updates a second",
                        own.steadyRate,
                        "",
                        "",
                        against == null ? "" : other.steadyRate,
                        "");
            }
            if (baseline.contains(workload)) {
                table.row(workload, "any batch, by JGraphT", "", "", "", millis(RecomputeBaseline.micros(graph)), "");
            }
        }
    }

    private Run run(Workload workload, EdgeList graph, Path file, Path launcher) throws Exception {
        Map<String, Cost> costs = new LinkedHashMap<>();
        Random random = new Random(workload.seed());
        try (LiveTopic topic = topic(workload + (launcher.equals(Launched.LAUNCHER) ? " own" : " other"), launcher)) {
            topic.countInitial(graph.size());
            costs.put("--initial, wall", untilCurrent(topic, topic.run("", BRISK, "--initial=" + file)));
            measure(topic, () -> graph.removals(SIZES.get(0), random), WARM_UPS);
            for (int size : SIZES) {
                int count = size == SIZES.get(SIZES.size() - 1) ? Math.max(1, repeats / 2) : repeats;
                costs.put("%,d cuts".formatted(size), measure(topic, () -> graph.removals(size, random), count));
                costs.put("%,d mixed".formatted(size), measure(topic, () -> graph.mixed(size, random), count));
            }
            Launched resumed = topic.run("");
            topic.send(graph.removals(1, random));
            costs.put("first answer after a restore", untilCurrent(topic, resumed));
            long edges = topic.apply(graph.removals(1, random)).edges();
            return new Run(costs, edges, steady.contains(workload) ? SteadyFlow.highestRate(topic, graph, random) : 0);
        }
    }

    private static Cost untilCurrent(LiveTopic topic, Launched job) throws IOException {
        topic.catchUp();
        double micros = job.seconds() * 1e6;
        return new Cost(micros, micros, micros);
    }

    private static Cost measure(LiveTopic topic, Supplier<List<Update>> batches, int count) throws Exception {
        LongStream.Builder micros = LongStream.builder();
        long start = System.nanoTime();
        for (int repeat = 0; repeat < count; repeat++) {
            List<Update> batch = batches.get();
            micros.add(topic.apply(batch).micros());
            micros.add(topic.apply(Update.undo(batch)).micros());
        }
        Sample times = new Sample(micros.build());
        return new Cost(
                (double) times.median(), (double) times.quantile(1), (System.nanoTime() - start) / 1e3 / (2 * count));
    }
}
