package io.tombolo.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.loop.Requirements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.flink.table.catalog.ObjectIdentifier;
import org.apache.flink.table.operations.CreateTableASOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.ddl.CreateTableOperation;
import org.apache.flink.table.operations.ddl.CreateViewOperation;

/**
 * The tables and views that a script has defined so far. What a statement uses is judged by the names in it, which may take a
 * column for a table but misses none.
 */
final class Definitions {
    static final String EDGES = "edges";
    static final String COMPONENTS = "components";
    static final String BRIDGES = "bridges";

    /** The options that say which data a table is, and not how to reach it. */
    private static final Set<String> IDENTITY =
            Set.of("connector", "topic", "topic-pattern", "path", "table-name", "format", "key.format", "value.format");

    private final SortedMap<String, Statement> statements = new TreeMap<>();
    private final SortedMap<String, DefinedTable> tables = new TreeMap<>();

    /** Notes what a statement defines, if it defines anything. */
    void add(Statement statement, Operation operation) {
        if (operation instanceof CreateTableASOperation filled) {
            add(statement, filled.getCreateTableOperation());
        } else if (operation instanceof CreateTableOperation table) {
            String name = add(statement, table.getTableIdentifier());
            tables.put(name, new DefinedTable(name, statement, table.getCatalogTable()));
        } else if (operation instanceof CreateViewOperation view) {
            tables.remove(add(statement, view.getViewIdentifier()));
        }
    }

    private String add(Statement statement, ObjectIdentifier identifier) {
        String name = identifier.getObjectName();
        if (name.equals(COMPONENTS) || name.equals(BRIDGES)) {
            throw statement.mistake("The name '" + name + "' is taken by the graph's answers. Choose another, such as "
                    + name + "_out.");
        }
        statements.put(name, statement);
        return name;
    }

    Optional<Statement> statementOf(String name) {
        return Optional.ofNullable(statements.get(name));
    }

    /**
     * Gives a failure its line. Flink looks at a table's options only when a statement uses it, so that may be the line of
     * the table's definition. A setting that the graph refuses belongs to no line.
     */
    RuntimeException explain(RuntimeException failure, Statement statement) {
        if (failure instanceof Requirements.Unmet) {
            return failure;
        }
        return Diagnosis.of(
                failure,
                tables.values().stream()
                        .filter(table -> Diagnosis.mentions(failure, "." + table.name() + "'.\n\nTable options are"))
                        .map(DefinedTable::statement)
                        .findFirst()
                        .orElse(statement));
    }

    boolean usesAnswers(List<Statement> users, String answers) {
        return wordsOf(users).contains(key(answers));
    }

    List<DefinedTable> tablesOf(List<Statement> users) {
        Set<String> words = wordsOf(users);
        return tables.values().stream()
                .filter(table -> words.contains(key(table.name())))
                .toList();
    }

    /** Changes with anything that changes what the statements' state means. Blanks, comments and passwords do not. */
    String fingerprint(List<Statement> users) {
        List<String> meaning = new ArrayList<>();
        users.forEach(user -> meaning.addAll(user.words()));
        Set<String> words = wordsOf(users);
        statements.forEach((name, statement) -> {
            DefinedTable table = tables.get(name);
            if (words.contains(key(name))) {
                meaning.addAll(table == null ? statement.words() : identity(table));
            }
        });
        return UUID.nameUUIDFromBytes(String.join("\0", meaning).getBytes(UTF_8))
                .toString();
    }

    private static List<String> identity(DefinedTable table) {
        List<String> words = table.statement().words();
        int options = Collections.indexOfSubList(words, List.of("WITH", "("));
        List<String> identity = new ArrayList<>(options < 0 ? words : words.subList(0, options));
        for (Map.Entry<String, String> option : new TreeMap<>(table.options()).entrySet()) {
            if (IDENTITY.contains(option.getKey())) {
                identity.add(option.getKey() + "=" + option.getValue());
            }
        }
        return identity;
    }

    /** The words of the statements, and of the views that they use. */
    private Set<String> wordsOf(List<Statement> users) {
        Set<String> words = new HashSet<>();
        Deque<String> open = new ArrayDeque<>();
        users.forEach(user -> open.addAll(user.words()));
        while (!open.isEmpty()) {
            String word = key(open.pop());
            if (words.add(word)) {
                if (word.equals(key(COMPONENTS)) || word.equals(key(BRIDGES))) {
                    open.add(EDGES);
                }
                statements.forEach((name, statement) -> {
                    if (key(name).equals(word) && !tables.containsKey(name)) {
                        open.addAll(statement.words());
                    }
                });
            }
        }
        return words;
    }

    /** A name may be one of the keywords that are not reserved, whose case is not kept. */
    private static String key(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}
