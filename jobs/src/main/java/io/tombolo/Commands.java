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
import io.tombolo.batch.commands.LcaCommand;
import io.tombolo.batch.commands.MatchingCommand;
import io.tombolo.batch.commands.SpannerCommand;
import io.tombolo.batch.commands.SpanningForestCommand;
import io.tombolo.batch.commands.StrongComponentsCommand;
import io.tombolo.batch.commands.TreeCommand;
import io.tombolo.batch.commands.TwoEdgeComponentsCommand;
import io.tombolo.cli.Command;
import io.tombolo.stream.BrokerCommand;
import io.tombolo.stream.DemoCommand;
import io.tombolo.stream.SendCommand;
import io.tombolo.stream.StreamCommand;
import java.util.List;

/** Every command, in the order of the help. Making one must stay cheap, since each run makes them all. */
public final class Commands {
    private Commands() {}

    public static List<Command> all() {
        return List.of(
                new ComponentsCommand(),
                new BridgesCommand(),
                new AnalyzeCommand(),
                new TwoEdgeComponentsCommand(),
                new CutVerticesCommand(),
                new BlocksCommand(),
                new SpanningForestCommand(),
                new ClustersCommand(),
                new TreeCommand(),
                new LcaCommand(),
                new DistancesCommand(),
                new StrongComponentsCommand(),
                new EarsCommand(),
                new CertificateCommand(),
                new SpannerCommand(),
                new IndependentSetCommand(),
                new MatchingCommand(),
                new ColoringCommand(),
                new GenerateCommand(),
                new StreamCommand(),
                new SendCommand(),
                new BrokerCommand(),
                new DemoCommand());
    }
}
