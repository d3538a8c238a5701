package io.tombolo.sql;

import io.tombolo.loop.Requirements;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.api.ResultKind;
import org.apache.flink.table.api.TableResult;
import org.apache.flink.table.operations.BeginStatementSetOperation;
import org.apache.flink.table.operations.CreateTableASOperation;
import org.apache.flink.table.operations.EndStatementSetOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.SinkModifyOperation;
import org.apache.flink.table.operations.StatementSetOperation;
import org.apache.flink.table.operations.command.ResetOperation;
import org.apache.flink.table.operations.command.SetOperation;
import org.apache.flink.util.TemporaryClassLoaderContext;

/** Runs a script's statements in order. Those that never end are set aside, to become one job. */
public final class Interpreter implements Closeable {
    private static final Set<String> CHANGES_NAMES = Set.of("USE", "DROP", "ALTER");

    private final Host host;
    private final Session session;
    private final Configuration liveDefaults;
    private final OutputStream out;
    private final TemporaryClassLoaderContext jarsInContext;
    private final Configuration settings = new Configuration();
    private final Definitions definitions = new Definitions();
    private final Set<DefinedTable> prepared = new HashSet<>();
    private final List<Statement> live = new ArrayList<>();

    /**
     * Opens a session.
     *
     * @param liveDefaults the options of a job that never ends, with its checkpoints
     * @param out for a SELECT that ends
     */
    public Interpreter(Host host, List<String> jars, Configuration liveDefaults, OutputStream out) throws IOException {
        this.host = host;
        this.liveDefaults = liveDefaults;
        this.out = out;
        session = new Session(host, jars);
        jarsInContext = TemporaryClassLoaderContext.of(session.classLoader());
    }

    /**
     * Runs the statements that end.
     *
     * @param resuming whether the script has run before, so that its INSERTs which end are done
     * @return the fingerprint of the others, if there are any
     */
    public Optional<String> run(List<Statement> script, boolean resuming) throws Exception {
        for (Iterator<Statement> rest = script.iterator(); rest.hasNext(); ) {
            Statement statement = rest.next();
            Operation operation = interpret(statement);
            if (operation instanceof BeginStatementSetOperation) {
                runOrSetAside(statementSet(statement, rest), resuming);
            } else if (makesJob(operation)) {
                runOrSetAside(List.of(statement), resuming && !(operation instanceof QueryOperation));
            }
        }
        return live.isEmpty() ? Optional.empty() : Optional.of(definitions.fingerprint(live));
    }

    /** Plans the statements that never end, with options that override the script's. */
    public Plan planLive(Configuration required) {
        settings.addAll(required);
        Plan plan = plan(Mode.LIVE, live);
        plan.fixUids();
        return plan;
    }

    private static boolean makesJob(Operation operation) {
        return operation instanceof QueryOperation
                || operation instanceof StatementSetOperation
                || operation instanceof CreateTableASOperation
                || operation instanceof SinkModifyOperation;
    }

    /** Does what a statement does apart from a job. */
    private Operation interpret(Statement statement) {
        if (!live.isEmpty() && CHANGES_NAMES.contains(statement.words().get(0))) {
            throw statement.mistake("This would change what the INSERT in line "
                    + live.get(0).line() + " reads, which runs until it is stopped. Move it above that line.");
        }
        // Time attributes are known only to the streaming planner.
        try (Planner planner = planner(Mode.LIVE, List.of(statement))) {
            Operation operation = planner.parse().get(0);
            definitions.add(statement, operation);
            if (operation instanceof SetOperation set) {
                set.getKey()
                        .ifPresent(key -> settings.setString(key, set.getValue().orElseThrow()));
                // A bad value is to be found at this line.
                planner(Mode.LIVE, List.of(statement)).close();
            } else if (operation instanceof ResetOperation reset) {
                reset.getKey().map(Set::of).orElseGet(settings::keySet).forEach(settings::removeKey);
            } else if (operation instanceof CreateTableASOperation filled) {
                planner.tables().executeInternal(filled.getCreateTableOperation());
            } else if (operation instanceof SinkModifyOperation write && (write.isDelete() || write.isUpdate())) {
                throw statement.mistake("A script cannot UPDATE or DELETE rows. Filter them in a view.");
            } else if (!makesJob(operation) && !(operation instanceof BeginStatementSetOperation)) {
                if (operation instanceof EndStatementSetOperation) {
                    throw statement.mistake("This END has no BEGIN STATEMENT SET. Remove it.");
                }
                show(planner.tables().executeInternal(operation));
            }
            return operation;
        } catch (RuntimeException failure) {
            throw definitions.explain(failure, statement);
        }
    }

    private void show(TableResult result) {
        if (result.getResultKind() == ResultKind.SUCCESS_WITH_CONTENT) {
            result.collect().forEachRemaining(row -> {
                List<String> cells = new ArrayList<>();
                for (int column = 0; column < row.getArity(); column++) {
                    cells.add(Objects.toString(row.getField(column), ""));
                }
                String.join("  ", cells).lines().forEach(host::tell);
            });
        }
    }

    private List<Statement> statementSet(Statement begin, Iterator<Statement> rest) {
        List<Statement> inserts = new ArrayList<>();
        while (rest.hasNext()) {
            Statement statement = rest.next();
            if (statement.words().equals(List.of("END")) && !inserts.isEmpty()) {
                return inserts;
            }
            if (!statement.words().get(0).equals("INSERT")) {
                throw statement.mistake("A statement set holds one or more INSERTs, and nothing else. Mend it.");
            }
            interpret(statement);
            inserts.add(statement);
        }
        throw begin.mistake("This statement set has no END. Add one after its last INSERT.");
    }

    private void runOrSetAside(List<Statement> statements, boolean isDone) throws Exception {
        Optional<Plan> bounded = planBounded(statements);
        if (bounded.isPresent() && isDone) {
            host.tell("Passing over line " + statements.get(0).line() + ", which ran at the first start.");
            return;
        }
        if (bounded.isEmpty()) {
            // Alone first, so that a mistake is found at its line.
            if (plan(Mode.LIVE, statements).unboundedSource().isEmpty()) {
                throw statements
                        .get(0)
                        .mistake(
                                "This has a column named components or bridges, which was taken for the live table. Rename it.");
            }
            live.addAll(statements);
        }
        for (DefinedTable table : definitions.tablesOf(statements)) {
            if (prepared.add(table)) {
                table.warning().ifPresent(host::tell);
                host.prepare(table);
            }
        }
        if (bounded.isPresent()) {
            run(bounded.get());
        }
    }

    /** Gives nothing if the statements never end. */
    private Optional<Plan> planBounded(List<Statement> statements) {
        ScriptException inBatch;
        try {
            return Optional.of(plan(Mode.BATCH, statements));
        } catch (ScriptException refused) {
            inBatch = refused;
        }
        try {
            return Optional.of(plan(Mode.BOUNDED, statements))
                    .filter(plan -> plan.unboundedSource().isEmpty());
        } catch (Requirements.Unmet needsCheckpoints) {
            return Optional.empty();
        } catch (ScriptException refused) {
            throw Diagnosis.mentions(inBatch, "in batch mode") ? refused : inBatch;
        }
    }

    private void run(Plan plan) throws Exception {
        try {
            JobClient job = host.submit(plan.environment(), plan.job(List.of()));
            if (plan.printer().isPresent()) {
                plan.printer().get().print(job, out);
            }
            job.getJobExecutionResult().get();
        } catch (Exception failure) {
            throw Diagnosis.ofJob(failure, plan.statements().get(0));
        }
    }

    private Plan plan(Mode mode, List<Statement> statements) {
        try (Planner planner = planner(mode, statements)) {
            return planner.plan();
        } catch (RuntimeException failure) {
            throw definitions.explain(failure, statements.get(0));
        }
    }

    private Planner planner(Mode mode, List<Statement> statements) {
        return new Planner(
                session,
                host.environment(mode == Mode.LIVE ? liveDefaults : new Configuration()),
                settings,
                mode,
                statements,
                definitions);
    }

    @Override
    public void close() throws IOException {
        jarsInContext.close();
        session.close();
    }
}
