package io.tombolo;

import io.tombolo.batch.commands.AnalyzeCommand;
import io.tombolo.batch.commands.BlocksCommand;
import io.tombolo.batch.commands.BridgesCommand;
import io.tombolo.batch.commands.CertificateCommand;
import io.tombolo.batch.commands.ClustersCommand;
import io.tombolo.batch.commands.ColoringCommand;
import io.tombolo.batch.commands.ComponentsCommand;
import io.tombolo.batch.commands.CutVerticesCommand;
import io.tombolo.batch.commands.DistancesCommand;
import io.tombolo.batch.commands.EarsCommand;
import io.tombolo.batch.commands.GenerateCommand;
import io.tombolo.batch.commands.IndependentSetCommand;
import io.tombolo.batch.commands.InspectCommand;
import io.tombolo.batch.commands.LcaCommand;
import io.tombolo.batch.commands.MatchingCommand;
import io.tombolo.batch.commands.SpannerCommand;
import io.tombolo.batch.commands.SpanningForestCommand;
import io.tombolo.batch.commands.StrongComponentsCommand;
import io.tombolo.batch.commands.TreeCommand;
import io.tombolo.batch.commands.TwoEdgeComponentsCommand;
import io.tombolo.cli.Command;
import io.tombolo.cli.CommandGroup;
import io.tombolo.stream.commands.AskCommand;
import io.tombolo.stream.commands.BrokerCommand;
import io.tombolo.stream.commands.DemoCommand;
import io.tombolo.stream.commands.SendCommand;
import io.tombolo.stream.commands.ServeCommand;
import io.tombolo.stream.commands.SqlCommand;
import io.tombolo.stream.commands.StreamCommand;
import java.util.List;

/** Every command, in the order of the help. Making one must stay cheap, since each run makes them all. */
public final class Commands {
    private Commands() {}

    public static List<CommandGroup> groups() {
        return List.of(
                new CommandGroup(
                        "Start here",
                        new ComponentsCommand(),
                        new BridgesCommand(),
                        new AnalyzeCommand(),
                        new InspectCommand()),
                new CommandGroup(
                        "Connectivity in detail",
                        new TwoEdgeComponentsCommand(),
                        new CutVerticesCommand(),
                        new BlocksCommand(),
                        new EarsCommand(),
                        new CertificateCommand()),
                new CommandGroup(
                        "Weights and trees",
                        new ClustersCommand(),
                        new SpanningForestCommand(),
                        new TreeCommand(),
                        new LcaCommand()),
                new CommandGroup(
                        "Paths and directions",
                        new DistancesCommand(),
                        new StrongComponentsCommand(),
                        new SpannerCommand()),
                new CommandGroup(
                        "Choosing without conflicts",
                        new IndependentSetCommand(),
                        new MatchingCommand(),
                        new ColoringCommand()),
                new CommandGroup(
                        "Following a Kafka topic", new StreamCommand(), new SendCommand(), new BrokerCommand()),
                new CommandGroup("Asking the live graph", new ServeCommand(), new AskCommand()),
                new CommandGroup("From SQL", new SqlCommand()),
                new CommandGroup("Trying it out", new DemoCommand(), new GenerateCommand()));
    }

    public static List<Command> all() {
        return CommandGroup.flatten(groups());
    }
}
