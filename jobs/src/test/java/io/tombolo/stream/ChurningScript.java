package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import example.Station;
import io.tombolo.testing.Edge;
import io.tombolo.testing.Oracle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A live script that follows two tables, one through Debezium and one of upserts, with seeded changes and their oracle. */
public final class ChurningScript implements AutoCloseable {
    private static final String SCRIPT = """
            CREATE FUNCTION station AS 'example.Station';
            CREATE TABLE lines (id INT PRIMARY KEY NOT ENFORCED, a INT, b INT) WITH ('connector' = 'kafka',
              'topic' = 'NAME-lines', BROKER, 'scan.startup.mode' = 'earliest-offset', 'format' = 'debezium-json');
            CREATE TABLE cables (id INT PRIMARY KEY NOT ENFORCED, a INT, b INT) WITH ('topic' = 'NAME-cables', UPSERTS);
            CREATE VIEW edges AS SELECT station(a) AS source, station(b) AS target
              FROM (SELECT * FROM lines UNION ALL SELECT * FROM cables);
            CREATE TABLE labels (v INT PRIMARY KEY NOT ENFORCED, c INT) WITH ('topic' = 'NAME-labels', UPSERTS);
            CREATE TABLE weak (a INT, b INT, PRIMARY KEY (a, b) NOT ENFORCED) WITH ('topic' = 'NAME-weak', UPSERTS);
            CREATE TABLE counts (c INT PRIMARY KEY NOT ENFORCED, n BIGINT) WITH ('topic' = 'NAME-counts', UPSERTS);
            INSERT INTO labels SELECT * FROM components;
            INSERT INTO weak SELECT * FROM bridges;
            INSERT INTO counts SELECT component, COUNT(*) FROM bridges JOIN components ON source = vertex GROUP BY component;
            """;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final String name;
    private final Path folder;
    private final Random random = new Random(1);
    private final Map<Integer, Ports> lines = new HashMap<>();
    private final Map<Integer, Ports> cables = new HashMap<>();
    private final Map<String, Map<String, String>> sinks = new HashMap<>();
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;
    private Launched command;
    private int starts;

    private record Ports(int a, Integer b) {
        String json(int id) {
            return "{\"id\":" + id + ",\"a\":" + a + ",\"b\":" + b + "}";
        }
    }

    public ChurningScript(String name, Path folder) throws Exception {
        this.name = name;
        this.folder = folder;
        Map<String, Object> broker = Map.of("bootstrap.servers", Trial.bootstrap());
        producer = new KafkaProducer<>(broker, new StringSerializer(), new StringSerializer());
        consumer = new KafkaConsumer<>(broker, new StringDeserializer(), new StringDeserializer());
        Files.writeString(
                folder.resolve("live.sql"),
                SCRIPT.replace(
                                "UPSERTS",
                                "'connector' = 'upsert-kafka', BROKER, 'key.format' = 'csv', 'value.format' = 'csv', 'value.csv.null-literal' = ''")
                        .replace("BROKER", "'properties.bootstrap.servers' = '" + Trial.bootstrap() + "'")
                        .replace("NAME", name));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("station.jar")));
                InputStream function = Station.class.getResourceAsStream("Station.class")) {
            jar.putNextEntry(new JarEntry("example/Station.class"));
            function.transferTo(jar);
        }
    }

    /** Starts the command, and does not wait for it. */
    public void start(String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "sql", "live.sql", "--jar", "station.jar", "--state-dir", "state", "--batch-interval", "200ms"));
        arguments.addAll(List.of(options));
        command = new Launched(folder, "sql-" + ++starts, arguments);
    }

    public void awaitRunning() throws Exception {
        while (!output().contains("Running until")) {
            command.assertAlive();
            Thread.sleep(50);
        }
        if (consumer.assignment().isEmpty()) {
            consumer.assign(Stream.of("labels", "weak", "counts")
                    .flatMap(sink -> consumer.partitionsFor(name + "-" + sink).stream())
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList());
            consumer.seekToBeginning(List.of());
        }
    }

    /** Changes rows for about a second, which spans several epochs. */
    public void churn() throws InterruptedException {
        for (int change = 0; change < 400; change++) {
            int id = random.nextInt(90);
            int a = random.nextInt(1200);
            // Near ends, so that rows often assert the same edge.
            Ports row = random.nextInt(4) == 0
                    ? null
                    : new Ports(a, random.nextInt(10) == 0 ? null : (a + random.nextInt(50)) % 1200);
            if (random.nextBoolean()) {
                changeLine(id, row);
            } else {
                cables.compute(id, (key, old) -> row);
                send("cables", id, row == null ? null : id + "," + row.a + "," + (row.b == null ? "" : row.b));
            }
            Thread.sleep(2);
        }
        producer.flush();
    }

    /** Debezium repeats records after a restart of its own, and follows a deletion with a tombstone. */
    private void changeLine(int id, Ports row) {
        Ports old = lines.get(id);
        if (old == null && row == null) {
            return;
        }
        lines.compute(id, (key, before) -> row);
        String envelope = "{\"before\":%s,\"after\":%s,\"op\":\"%s\"}"
                .formatted(
                        old == null ? null : old.json(id),
                        row == null ? null : row.json(id),
                        old == null ? "c" : row == null ? "d" : "u");
        for (int copies = random.nextInt(8) == 0 ? 2 : 1; copies > 0; copies--) {
            send("lines", id, envelope);
        }
        if (row == null) {
            send("lines", id, null);
        }
    }

    private void send(String table, int id, String value) {
        var unused = producer.send(new ProducerRecord<>(name + "-" + table, Integer.toString(id), value));
    }

    /** Reads the sinks until they hold the oracle's answers. */
    public void awaitAnswers() throws Exception {
        List<Edge> edges = Stream.concat(lines.values().stream(), cables.values().stream())
                .filter(row -> row.b != null)
                .map(row -> Edge.of(row.a / 10, row.b / 10))
                .toList();
        Map<String, String> labels = Oracle.components(edges).stream()
                .collect(Collectors.toMap(row -> row.replaceFirst(",.*", ""), row -> row.replaceFirst(".*,", "")));
        Set<String> bridges = Oracle.bridgeEnds(edges, false);
        Set<String> counts = bridges.stream()
                .collect(Collectors.groupingBy(row -> labels.get(row.replaceFirst(",.*", "")), Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey() + "," + count.getValue())
                .collect(Collectors.toSet());
        List<Set<String>> expected = List.of(Oracle.components(edges), bridges, counts);
        assertThat(expected).noneMatch(Set::isEmpty);

        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!kept().equals(expected) && System.nanoTime() < deadline) {
            command.assertAlive();
            consumer.poll(Duration.ofMillis(100))
                    .forEach(record -> sink(record.topic()).compute(record.key(), (key, old) -> record.value()));
        }
        assertThat(kept()).as(output()).isEqualTo(expected);
    }

    private List<Set<String>> kept() {
        return Stream.of("labels", "weak", "counts")
                .map(sink -> Set.copyOf(sink(name + "-" + sink).values()))
                .toList();
    }

    private Map<String, String> sink(String topic) {
        return sinks.computeIfAbsent(topic, absent -> new HashMap<>());
    }

    public String output() throws IOException {
        return command.output();
    }

    public void kill() throws Exception {
        command.kill();
    }

    public void stop() throws Exception {
        command.stop();
    }

    @Override
    public void close() {
        try (producer;
                consumer) {
            if (command != null) {
                command.end();
            }
        }
    }
}
