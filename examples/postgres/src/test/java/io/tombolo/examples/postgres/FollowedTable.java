package io.tombolo.examples.postgres;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;

/** A table {@code lines} in a schema of its own, with the connector, topic and stream that follow it. */
final class FollowedTable implements AutoCloseable {
    private static final int PARTITIONS = 3;

    final Path offsets;

    private final String bootstrap;
    private final String topic;
    private final boolean multigraph;
    private final Map<String, String> settings = new HashMap<>();
    private final Connection database;
    private final Admin admin;
    private final Answers answers;
    private final Launched stream;
    private Connector connector;
    private int marks;

    FollowedTable(TrialPostgres postgres, String bootstrap, Path folder, Form form) throws Exception {
        String name = form.schema();
        this.bootstrap = bootstrap;
        topic = name + "." + name + ".lines";
        multigraph = form.multigraph;
        offsets = folder.resolve("offsets");
        settings.putAll(postgres.connectorSettings());
        settings.putAll(form.settings);
        List.of("name", "topic.prefix", "slot.name", "publication.name").forEach(key -> settings.put(key, name));
        settings.put("table.include.list", name + ".lines");
        // The server keeps its log, so that older offsets can be read from again, as after a crash.
        settings.put("lsn.flush.mode", "manual");

        database = postgres.connect();
        execute("CREATE SCHEMA " + name + "; SET search_path = " + name);
        execute("CREATE TABLE lines (id integer PRIMARY KEY, a %s, b %s, note text)"
                .formatted(form.idType, form.idType));
        execute("CREATE FUNCTION station(n integer) RETURNS " + form.idType + " RETURN " + form.idOfN);
        admin = Admin.create(Map.of("bootstrap.servers", bootstrap));
        admin.createTopics(List.of(new NewTopic(topic, PARTITIONS, (short) 1)))
                .all()
                .get();
        answers = new Answers(bootstrap, topic);
        List<String> command = new ArrayList<>(List.of("stream", "--bootstrap", bootstrap, "--topic", topic));
        command.addAll(List.of("--records", "rows", "--source", "a", "--target", "b", "--state-dir", "state"));
        command.addAll(List.of("--labels", "min", "--batch-interval", "200ms", "--parallelism", "2"));
        if (multigraph) {
            command.add("--multigraph");
        }
        stream = new Launched(folder, command);
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    void startConnector() throws Exception {
        connector = new Connector(bootstrap, offsets, settings);
    }

    /** A snapshot sends rows as they lie on disk. So a mark must come too late for it, or it may not be sent last. */
    void awaitSnapshotBegun() throws IOException, InterruptedException {
        while (connector.lastSent().isEmpty()) {
            Thread.sleep(10);
        }
    }

    void stopConnector() throws Exception {
        connector.close();
    }

    /** Waits until the topic has every change so far, and returns how many records it holds. */
    long awaitSent() throws Exception {
        // A row without ends asserts nothing. It is written last, so it is sent last.
        String mark = "mark " + ++marks + ".";
        execute("INSERT INTO lines (id, note) VALUES (%d, '%s')".formatted(1_000_000 + marks, mark));
        while (!connector.lastSent().contains(mark)) {
            Thread.sleep(10);
        }
        Map<TopicPartition, OffsetSpec> ends = IntStream.range(0, PARTITIONS)
                .boxed()
                .collect(toMap(partition -> new TopicPartition(topic, partition), partition -> OffsetSpec.latest()));
        return admin.listOffsets(ends).all().get().values().stream()
                .mapToLong(end -> end.offset())
                .sum();
    }

    /** Waits for the epoch that covers every change so far, and compares it with the oracle over the table. */
    void check(String step) throws Exception {
        long sent = awaitSent();
        while (answers.figure("updates") < sent) {
            answers.advance();
            String output = stream.output();
            assertThat(answers.figure("rejected"))
                    .as("rejections after %s: %s", step, output)
                    .isZero();
        }
        List<Edge> edges = edges();
        assertThat(answers.labels().entrySet())
                .as("components after %s", step)
                .map(label -> label.getKey() + "," + label.getValue())
                .containsExactlyInAnyOrderElementsOf(Oracle.components(edges));
        assertThat(answers.bridges())
                .as("bridges after %s", step)
                .containsExactlyInAnyOrderElementsOf(Oracle.bridgeEnds(edges, multigraph));
        assertThat(answers.bridges()).as("something to compare after %s", step).isNotEmpty();
    }

    private List<Edge> edges() throws SQLException {
        List<Edge> edges = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT a, b FROM lines WHERE (a, b) IS NOT NULL")) {
            while (rows.next()) {
                edges.add(new Edge(spelling(rows.getObject(1)), spelling(rows.getObject(2))));
            }
        }
        return edges;
    }

    private static String spelling(Object id) {
        return id instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : id.toString();
    }

    @Override
    public void close() throws Exception {
        try (database;
                admin;
                answers;
                stream) {
            if (connector != null) {
                connector.close();
            }
        }
    }
}
