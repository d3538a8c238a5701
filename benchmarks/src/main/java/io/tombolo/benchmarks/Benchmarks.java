package io.tombolo.benchmarks;

import io.tombolo.algorithms.generate.Shape;
import io.tombolo.algorithms.generate.Workload;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The command line, with a subcommand for each measurement. */
@Command(
        name = "benchmarks/run",
        description =
                "Measures Tombolo. A workload is written as rmat:20, road:1000, cycles:400000 or identity:400000.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            PeerComparison.class,
            LibraryComparison.class,
            AlgorithmGrowth.class,
            FamilyCost.class,
            IdentityCost.class,
            SqlCost.class,
            PastMemory.class,
            Growth.class,
            ManyTasks.class,
            RoundSweep.class,
            LinkLoads.class,
            EpochCost.class,
            BatchCosts.class,
            WorstBatches.class,
            HardBatches.class,
            Delay.class,
            Backlog.class,
            RowBacklog.class,
            Queries.class,
            Soak.class,
            Window.class
        })
public final class Benchmarks {
    private static final long SEED = 1;

    private Benchmarks() {}

    public static void main(String[] args) {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Workload.class, Benchmarks::workload);
    }

    private static Workload workload(String text) {
        if (!text.matches("(rmat|road|cycles|identity):\\d{1,18}")) {
            throw new TypeConversionException(
                    "write rmat, road, cycles or identity, a colon and a size, as in rmat:20");
        }
        String[] parts = text.split(":", -1);
        return new Workload(Shape.valueOf(parts[0].toUpperCase(Locale.ROOT)), Long.parseLong(parts[1]), SEED);
    }
}
