package io.tombolo.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.tombolo.testing.Tombolo;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealTopicsTest {
    private static final int LARGE = 16 << 20;

    @TempDir
    Path state;

    @TempDir
    Path other;

    private Admin admin;
    private KafkaProducer<byte[], byte[]> producer;
    private String topic;

    @BeforeEach
    void connect() throws Exception {
        admin = Admin.create(Map.of("bootstrap.servers", Trial.bootstrap()));
        producer = producer(Map.of());
    }

    @AfterEach
    void disconnect() {
        producer.close();
        admin.close();
    }

    @Test
    void readsSeveralPartitionsBesideIdleOnesAndThoseAddedLater() throws Exception {
        try (Trial trial = create("partitions", 4)) {
            put(producer, 0, "a b");
            put(producer, 2, "b c");
            trial.start("--parallelism", 3, "--kafka", "partition.discovery.interval.ms=200");
            trial.await(2);
            admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(6)))
                    .all()
                    .get();
            put(producer, 5, "c a\nc d");
            trial.await(4);
            assertThat(trial.published.bridges()).containsExactly("c,d");
        }
    }

    @Test
    void setsAsideNullHugeAndUnreadableRecordsAndGoesOn() throws Exception {
        try (Trial trial = create("odd-records", 1)) {
            byte[] huge = "x y\n".repeat((2 << 20) + 1).getBytes(UTF_8);
            for (byte[] value : new byte[][] {null, huge, {'a', ' ', (byte) 0xff}, new byte[900_000]}) {
                producer.send(new ProducerRecord<>(topic, value)).get();
            }
            put(producer, 0, "\u0001x".repeat(400_000) + " y\na b");
            trial.start("--parallelism", 2);
            trial.await(1);
            trial.stop();
            trial.published.readAll();
            assertThat(trial.published.bridges()).containsExactly("a,b");
            assertThat(trial.published.rejected())
                    .extracting(
                            record -> record.get("offset").asInt(),
                            record -> record.get("reason").asText().replaceAll(":.*", ""))
                    .containsExactly(
                            tuple(0, "the record has no value"),
                            tuple(1, "the record has more than 8388608 bytes"),
                            tuple(2, "not valid UTF-8"),
                            tuple(3, "it holds only control characters"),
                            tuple(4, "source is longer than 32000 bytes"));
        }
    }

    @Test
    void ignoresAbortedRecordsAndTakesNoExpiredMarkerForALoss() throws Exception {
        try (Trial trial = create("transactions", 1);
                KafkaProducer<byte[], byte[]> writer = producer(Map.of("transactional.id", "writer"))) {
            writer.initTransactions();
            writer.beginTransaction();
            put(writer, 0, "never there");
            writer.abortTransaction();
            writer.beginTransaction();
            put(writer, 0, "a b");
            writer.commitTransaction();
            writer.beginTransaction();
            put(writer, 0, "b c");
            trial.start("--parallelism", 2);
            trial.await(1);
            writer.commitTransaction();
            trial.await(2);
            trial.stop();

            expireBelow(0, 6);
            put(producer, 0, "c d");
            trial.start("--parallelism", 1);
            trial.await(3);
            assertThat(trial.published.bridges()).containsExactlyInAnyOrder("a,b", "b,c", "c,d");
            assertThat(trial.published.figure("lag")).isZero();
        }
    }

    @Test
    void anEpochSaysHowManyRecordsItIsBehind() throws Exception {
        int records = 150;
        try (Trial trial = create("backlog", 1)) {
            for (int record = 0; record < records; record++) {
                put(producer, 0, "v" + record + " hub");
            }
            // One record a fetch, and each fetch waits.
            trial.start(
                    "--parallelism", 2,
                    "--kafka", "max.partition.fetch.bytes=1",
                    "--kafka", "fetch.min.bytes=1000000",
                    "--kafka", "fetch.max.wait.ms=25");
            long mostLag = 0;
            for (long seen = 0; seen < records; seen = trial.published.figure("updates")) {
                trial.published.readEpochs();
                if (trial.published.figure("epoch") > 0) {
                    assertThat(trial.published.figure("lag")).isEqualTo(records - trial.published.figure("updates"));
                    mostLag = Math.max(mostLag, trial.published.figure("lag"));
                }
            }
            assertThat(mostLag).isPositive();
        }
    }

    @Test
    void offsetsLostWhileStoppedAreAnErrorEvenInAPartitionThatWasIdle() throws Exception {
        try (Trial trial = create("outlived", 2)) {
            put(producer, 0, "a b");
            trial.start("--parallelism", 2);
            trial.await(1);
            trial.stop();
            put(producer, 1, "b c");
            put(producer, 1, "c d");
            expireBelow(1, 1);
            trial.start("--parallelism", 2);
            assertRefused(trial.outcome(), "no longer has offset 0 of partition 1", "--initial FILE");
        }
    }

    @Test
    void aTopicThatHasLostItsBeginningNeedsAnInitialGraph() throws Exception {
        try (Trial fresh = create("shortened", 2)) {
            put(producer, 0, "a b");
            put(producer, 1, "b c");
            put(producer, 1, "c d");
            expireBelow(1, 1);
            fresh.start();
            assertRefused(fresh.outcome(), "no longer has the offsets below 1 of partition 1", "--initial FILE");
            fresh.start("--initial", Files.writeString(other.resolve("edges"), "b,c\n"), "--no-header");
            fresh.await(3);
            assertThat(fresh.published.bridges()).containsExactlyInAnyOrder("a,b", "b,c", "c,d");
        }
    }

    @Test
    void offsetsLostWhileRunningAreAnError() throws Exception {
        try (Trial trial = create("overtaken", 1)) {
            for (int record = 0; record < 200; record++) {
                put(producer, 0, "v" + record + " hub");
            }
            trial.start(
                    "--parallelism", 1,
                    "--kafka", "max.partition.fetch.bytes=1",
                    "--kafka", "fetch.min.bytes=1000000",
                    "--kafka", "fetch.max.wait.ms=200");
            while (trial.published.figure("updates") == 0) {
                trial.published.readEpochs();
            }
            expireBelow(0, 199);
            assertRefused(trial.outcome(), "no longer has offset", "raise the topic's retention");
        }
    }

    @Test
    void aClosedPortIsOneClearMessage() throws Exception {
        String closed;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = "127.0.0.1:" + socket.getLocalPort();
        }
        assertRefused(
                Tombolo.run("stream", "--bootstrap", closed, "--topic", "edges", "--state-dir", state),
                "No Kafka broker answers at " + closed);
    }

    static void assertRefused(Tombolo.Outcome outcome, String... words) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(words).containsOnlyOnce("tombolo: ").doesNotContain("\tat ");
    }

    private Trial create(String name, int partitions) throws Exception {
        topic = name;
        admin.createTopics(List.of(
                        new NewTopic(name, partitions, (short) 1).configs(Map.of("max.message.bytes", "" + LARGE))))
                .all()
                .get();
        return new Trial(name, state);
    }

    private void put(KafkaProducer<byte[], byte[]> writer, int partition, String lines) throws Exception {
        writer.send(new ProducerRecord<>(topic, partition, null, lines.getBytes(UTF_8)))
                .get();
    }

    private void expireBelow(int partition, long offset) throws Exception {
        admin.deleteRecords(Map.of(new TopicPartition(topic, partition), RecordsToDelete.beforeOffset(offset)))
                .all()
                .get();
    }

    private static KafkaProducer<byte[], byte[]> producer(Map<String, Object> more) throws Exception {
        Map<String, Object> settings = new HashMap<>(more);
        settings.putAll(Map.of("bootstrap.servers", Trial.bootstrap(), "max.request.size", LARGE, "linger.ms", 0));
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }
}
