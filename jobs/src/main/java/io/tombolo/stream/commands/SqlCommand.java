package io.tombolo.stream.commands;

import io.tombolo.cli.Command;
import io.tombolo.cli.Console;
import io.tombolo.cli.Invocation;
import io.tombolo.cluster.Cluster;
import io.tombolo.cluster.EmbeddedCluster;
import io.tombolo.config.Option;
import io.tombolo.config.Settings;
import io.tombolo.config.SqlOptions;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.failure.Causes;
import io.tombolo.formats.Printable;
import io.tombolo.sql.Interpreter;
import io.tombolo.sql.Plan;
import io.tombolo.sql.Script;
import io.tombolo.sql.ScriptException;
import io.tombolo.sql.Statement;
import io.tombolo.stream.StateRun;
import io.tombolo.stream.StreamConfiguration;
import io.tombolo.stream.script.ClusterHost;
import io.tombolo.stream.script.LiveScript;
import io.tombolo.stream.script.ScriptFiles;
import io.tombolo.stream.state.SavedState;
import io.tombolo.stream.state.StateFolder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.configuration.CoreOptions;

/** Runs a script of Flink SQL. One that never ends runs until a signal stops it. */
public final class SqlCommand implements Command {
    @Override
    public String name() {
        return "sql";
    }

    @Override
    public String summary() {
        return "Run a script of Flink SQL, in which a table 'edges' gives 'components' and 'bridges'.";
    }

    @Override
    public String example() {
        return "tombolo sql links.sql --state-dir state";
    }

    @Override
    public boolean takesInputs() {
        return true;
    }

    @Override
    public List<Option<?>> options() {
        return SqlOptions.ALL;
    }

    @Override
    public void run(Invocation invocation) throws Exception {
        if (SqlCommand.class.getResource("/io/tombolo/sql/Interpreter.class") == null) {
            throw new UsageException(
                    "SQL is not part of the job jar. Submit the script with the launcher, as in './tombolo sql FILE --cluster HOST:PORT'.");
        }
        Running.script(invocation);
    }

    /** A class of its own, since the other commands run without SQL's classes. */
    private static final class Running {
        static void script(Invocation invocation) throws Exception {
            try {
                run(invocation);
            } catch (Exception failure) {
                for (Throwable cause : Causes.of(failure)) {
                    if (cause instanceof ScriptException mistake) {
                        throw new UsageException(String.valueOf(mistake.getMessage()));
                    }
                }
                throw failure;
            }
        }

        private static void run(Invocation invocation) throws Exception {
            Settings settings = invocation.settings();
            Console console = invocation.console();
            Optional<String> stateDir = settings.find(StreamOptions.STATE_DIR);
            if (stateDir.isEmpty() && settings.has(StreamOptions.FROM_SAVEPOINT)) {
                throw new UsageException("--from-savepoint needs a folder for the states after it. Add --state-dir.");
            }
            String text = ScriptFiles.read(invocation.inputs(), console.in());
            List<Statement> script = Script.parse(invocation.inputs().get(0), text);
            List<String> jars = ScriptFiles.jars(settings);
            try (Cluster cluster = invocation.clusters().open(withRoomFor(script, settings));
                    ClusterHost host = new ClusterHost(cluster, line -> tell(console, line))) {
                try (StateRun kept = stateDir.isEmpty() ? null : StateRun.open(stateDir.get(), settings, cluster);
                        Interpreter interpreter = new Interpreter(
                                host,
                                jars,
                                StreamConfiguration.defaults(settings.get(StreamOptions.BATCH_INTERVAL)),
                                console.out())) {
                    Optional<SavedState> resumed = Optional.ofNullable(kept).flatMap(StateRun::resumed);
                    Optional<String> live = interpreter.run(script, resumed.isPresent());
                    resumed.ifPresent(state -> LiveScript.requireOwnState(state, live));
                    if (live.isPresent()) {
                        try (StateRun run = kept != null ? kept : temporaryRun(settings, cluster)) {
                            resumed.ifPresent(
                                    state -> tell(console, "Resuming from " + StateFolder.display(state.uri())));
                            untilStopped(
                                    interpreter.planLive(run.begin()), live.get(), run, kept != null, host, console);
                        }
                    }
                }
            }
        }

        /** An embedded cluster gets its slots and buffers when it starts. */
        private static Settings withRoomFor(List<Statement> script, Settings settings) {
            Map<String, String> defaults = new HashMap<>();
            Script.parallelism(script)
                    .ifPresent(tasks -> defaults.put(CoreOptions.DEFAULT_PARALLELISM.key(), Integer.toString(tasks)));
            return EmbeddedCluster.withRoomForAnyJob(settings.withFlinkDefaults(defaults));
        }

        private static StateRun temporaryRun(Settings settings, Cluster cluster) throws Exception {
            if (cluster.kind() != Cluster.Kind.EMBEDDED) {
                throw new UsageException(
                        "This script never ends, so it needs checkpoints. Give --state-dir a folder that every node can reach.");
            }
            return StateRun.open(cluster.scratchFolder().orElseThrow() + "/state", settings, cluster);
        }

        private static void untilStopped(
                Plan plan, String fingerprint, StateRun run, boolean kept, ClusterHost host, Console console)
                throws Exception {
            try (StopRequest stop = new StopRequest()) {
                LiveScript script = new LiveScript(plan, fingerprint, run, host);
                tell(console, "Running until it is stopped." + (kept ? "" : " Without --state-dir, no state is kept."));
                if (stop.comesBefore(script.follow(console.out(), line -> tell(console, line))) && kept) {
                    tell(console, "Stopping with a savepoint.");
                    String savepoint = run.stopWithSavepoint(script.job());
                    if (plan.printer().isPresent()) {
                        // Standard output is CSV.
                        tell(console, savepoint);
                    } else {
                        console.println(savepoint);
                    }
                }
            }
        }

        private static void tell(Console console, String line) {
            console.err().println(Printable.escape(line));
        }
    }
}
