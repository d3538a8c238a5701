package io.tombolo;

import io.tombolo.batch.AnalyzeCommand;
import io.tombolo.batch.BlocksCommand;
import io.tombolo.batch.BridgesCommand;
import io.tombolo.batch.CertificateCommand;
import io.tombolo.batch.ClustersCommand;
import io.tombolo.batch.ColoringCommand;
import io.tombolo.batch.ComponentsCommand;
import io.tombolo.batch.CutVerticesCommand;
import io.tombolo.batch.DistancesCommand;
import io.tombolo.batch.EarsCommand;
import io.tombolo.batch.GenerateCommand;
import io.tombolo.batch.IndependentSetCommand;
import io.tombolo.batch.LcaCommand;
import io.tombolo.batch.MatchingCommand;
import io.tombolo.batch.SpannerCommand;
import io.tombolo.batch.SpanningForestCommand;
import io.tombolo.batch.StrongComponentsCommand;
import io.tombolo.batch.TreeCommand;
import io.tombolo.batch.TwoEdgeComponentsCommand;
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
