package io.tombolo.sql;

import io.tombolo.table.GraphTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.TableException;
import org.apache.flink.table.api.bridge.java.internal.StreamTableEnvironmentImpl;
import org.apache.flink.table.api.config.ExecutionConfigOptions;
import org.apache.flink.table.catalog.CatalogManager;
import org.apache.flink.table.catalog.UnresolvedIdentifier;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.operations.CreateTableASOperation;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.StatementSetOperation;

/** A table environment for some statements, with the graph's answers as views if they use them. */
final class Planner implements AutoCloseable {
    private final StreamExecutionEnvironment environment;
    private final StreamTableEnvironmentImpl tables;
    private final Mode mode;
    private final List<Statement> statements;
    private final Definitions definitions;
    private final List<String> views = new ArrayList<>();

    /** Takes the script's own settings. */
    Planner(
            Session session,
            StreamExecutionEnvironment environment,
            Configuration settings,
            Mode mode,
            List<Statement> statements,
            Definitions definitions) {
        this.environment = environment;
        this.mode = mode;
        this.statements = statements;
        this.definitions = definitions;
        Configuration all = new Configuration();
        List<DefinedTable> captured = definitions.tablesOf(statements).stream()
                .filter(DefinedTable::isCaptured)
                .toList();
        if (!captured.isEmpty()
                && captured.stream().allMatch(DefinedTable::canDropRepeats)
                && environment
                        .getConfiguration()
                        .getOptional(ExecutionConfigOptions.TABLE_EXEC_SOURCE_CDC_EVENTS_DUPLICATE)
                        .isEmpty()) {
            all.set(ExecutionConfigOptions.TABLE_EXEC_SOURCE_CDC_EVENTS_DUPLICATE, true);
        }
        all.addAll(settings);
        all.addAll(mode.required(environment.getConfiguration()));
        if (mode != Mode.LIVE) {
            all.removeConfig(CheckpointingOptions.CHECKPOINTING_INTERVAL);
            environment.getCheckpointConfig().disableCheckpointing();
        }
        tables = session.tables(environment, all);
    }

    StreamTableEnvironmentImpl tables() {
        return tables;
    }

    /** Gives the operation of each statement. */
    List<Operation> parse() {
        addAnswers();
        return statements.stream()
                .map(statement -> tables.getParser().parse(statement.sql()).get(0))
                .toList();
    }

    /** Plans statements that write or print. */
    Plan plan() {
        List<ModifyOperation> writes = new ArrayList<>();
        Optional<QueryOperation> query = Optional.empty();
        for (Operation operation : parse()) {
            if (operation instanceof QueryOperation select) {
                query = Optional.of(select);
            } else if (operation instanceof StatementSetOperation set) {
                writes.addAll(set.getOperations());
            } else if (operation instanceof CreateTableASOperation filled) {
                writes.add(filled.toSinkModifyOperation(tables.getCatalogManager()));
            } else {
                writes.add((ModifyOperation) operation);
            }
        }
        boolean updating =
                mode == Mode.BOUNDED && query.filter(this::isUpdating).isPresent();
        Optional<CollectModifyOperation> collect = query.map(CollectModifyOperation::new);
        collect.ifPresent(writes::add);
        List<Transformation<?>> sinks = tables.getPlanner().translate(writes);
        environment.configure(tables.getConfig().getConfiguration());
        return new Plan(
                environment,
                statements,
                sinks,
                collect.map(rows -> mode == Mode.LIVE
                        ? new ChangePrinter(rows, sinks.get(sinks.size() - 1))
                        : new FinalPrinter(rows, updating)));
    }

    private boolean isUpdating(QueryOperation query) {
        try {
            tables.toDataStream(tables.createTable(query));
            return false;
        } catch (TableException refusesUpdates) {
            return true;
        }
    }

    private void addAnswers() {
        boolean components = definitions.usesAnswers(statements, Definitions.COMPONENTS);
        boolean bridges = definitions.usesAnswers(statements, Definitions.BRIDGES);
        CatalogManager catalogs = tables.getCatalogManager();
        if (!(components || bridges)
                || catalogs.getTable(catalogs.qualifyIdentifier(UnresolvedIdentifier.of(Definitions.EDGES)))
                        .isEmpty()) {
            return;
        }
        GraphTables graph;
        try {
            graph = GraphTables.of(Definitions.EDGES, tables, tables.from(Definitions.EDGES));
        } catch (RuntimeException failure) {
            throw definitions.explain(
                    failure, definitions.statementOf(Definitions.EDGES).orElse(statements.get(0)));
        }
        if (components) {
            tables.createTemporaryView(Definitions.COMPONENTS, graph.components());
            views.add(Definitions.COMPONENTS);
        }
        if (bridges) {
            tables.createTemporaryView(Definitions.BRIDGES, graph.bridges());
            views.add(Definitions.BRIDGES);
        }
    }

    /** The views are made of this environment's operators, so no other may find them. */
    @Override
    public void close() {
        views.forEach(tables::dropTemporaryView);
    }
}
