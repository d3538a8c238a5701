package io.tombolo.benchmarks;

import io.tombolo.algorithms.generate.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sql", description = "A script that writes the components of a file, beside the command.")
final class SqlCost extends BatchBenchmark {
    private static final String SCRIPT = """
            CREATE TABLE edges (source BIGINT, target BIGINT)
              WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'csv', 'csv.field-delimiter' = ' ');
            CREATE TABLE labels WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'csv')
              AS SELECT * FROM components;
            """;

    @Parameters(paramLabel = "WORKLOAD", split = ",", defaultValue = "road:10,road:1000,identity:4000000")
    private List<Workload> workloads = List.of();

    @Option(names = "--repeats", description = "Runs of each, of which the median counts.")
    private int repeats = 3;

    @Override
    void measure() throws Exception {
        MarkdownTable table = table("workload", "components, s", "sql, s", "ratio");
        Path labels = folder().resolve("labels");
        for (Workload workload : workloads) {
            Path edges = write(workload, false);
            Path script = Files.writeString(folder().resolve("script.sql"), SCRIPT.formatted(edges, labels));
            double[] command = new double[repeats];
            double[] sql = new double[repeats];
            for (int repeat = 0; repeat < repeats; repeat++) {
                command[repeat] = run(edges, "components").seconds();
                Folders.delete(Files.createDirectories(labels));
                try (Launched job =
                        Launched.start(folder().resolve("job.log"), "", List.of("sql", script.toString()))) {
                    sql[repeat] = Timing.of(job, Double.POSITIVE_INFINITY).seconds();
                }
            }
            if (Answer.NUMBERS.checksum(labels) != Answer.NUMBERS.checksum(folder().resolve("out"))) {
                throw new IllegalStateException("The script and the command differ on " + workload + ".");
            }
            table.row(workload, median(command), median(sql), median(sql) / median(command));
        }
    }
}
