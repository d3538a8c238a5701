package io.tombolo.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.tombolo.generate.Workload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A measurement of batch commands, each run as a whole process from an edge file to result files. */
@SuppressWarnings("NullAway.Init") // Picocli and call fill the fields.
abstract class BatchBenchmark implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private Path folder;

    abstract void measure() throws Exception;

    @Override
    public final Integer call() throws Exception {
        folder = Files.createTempDirectory("tombolo-benchmark");
        try {
            // The launcher's first run after a build is slow.
            run(Files.writeString(folder.resolve("warm-up"), "1 2\n"), "components");
            measure();
        } finally {
            Folders.delete(folder);
        }
        return 0;
    }

    final MarkdownTable table(String... columns) {
        return new MarkdownTable(spec.commandLine().getOut(), columns);
    }

    /** Writes a workload, with a third column of scores from 0 to 1 if asked. */
    final Path write(Workload workload, boolean scored) throws IOException {
        Path file = folder.resolve(scored ? "scores" : "edges");
        Random scores = new Random(workload.seed());
        try (Writer out = Files.newBufferedWriter(file)) {
            workload.generate(0, 1, (source, target) -> {
                try {
                    out.write(source + " " + target + (scored ? " " + scores.nextInt(1000) / 1000.0 : "") + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        return file;
    }

    final BatchRun run(Path edges, String... command) throws IOException, InterruptedException {
        Path summary = folder.resolve("summary.json");
        Folders.delete(Files.createDirectories(folder.resolve("out")));
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of(edges.toString(), "--output=" + folder.resolve("out"), "--summary=" + summary));
        long start = System.nanoTime();
        try (Launched job = Launched.start(folder.resolve("job.log"), "", arguments)) {
            if (job.process().waitFor() != 0) {
                job.requireAlive();
            }
        }
        return new BatchRun((System.nanoTime() - start) / 1e9, new ObjectMapper().readTree(summary.toFile()));
    }
}
