package io.tombolo.benchmarks;

import io.tombolo.generate.Shape;
import io.tombolo.generate.Workload;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "memory",
        description = "Graphs far larger than a small heap, against the same run with a large one. Needs Linux.")
final class PastMemory extends BatchBenchmark {
    @Option(names = "--heap", description = "The small heap.")
    private String heap = "256m";

    @Option(names = "--side", description = "The road's side.")
    private int side = 4000;

    @Option(names = "--leaves", description = "The star's leaves.")
    private int leaves = 20_000_000;

    @Override
    void measure() throws Exception {
        MarkdownTable table =
                table("command", "graph", "large heap, s", "small heap, s", "ratio", "peak resident, MiB");
        Workload road = new Workload(Shape.ROAD, side, 1);
        compare(table, "bridges", road.toString(), write(road, false));
        compare(table, "components", road + ", 36-character ids", writeAsText(road));
        compare(table, "components", "star " + leaves, writeStar(leaves));
    }

    private void compare(MarkdownTable table, String command, String graph, Path edges) throws Exception {
        BatchRun large = run(edges, command);
        long rows = checksumOfRows();
        BatchRun small = runWith("-Xmx" + heap, edges, command);
        if (checksumOfRows() != rows) {
            throw new IllegalStateException("The two heaps give different rows on " + graph + ".");
        }
        table.row(
                command,
                graph,
                large.seconds(),
                small.seconds(),
                small.seconds() / large.seconds(),
                Math.round(small.peakMebibytes()));
    }
}
