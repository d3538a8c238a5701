package io.tombolo.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** The epochs topic, written in order to its first partition. */
public final class EpochLog implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);

    private final Topics topics;
    private final KafkaProducer<byte[], byte[]> producer;

    EpochLog(Connection connection, Topics topics) {
        this.topics = topics;
        producer = connection.newProducer(Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, topics.clientName("epochs")));
    }

    /** The last epoch that readers can see, or 0. */
    public static long lastEpoch(Connection connection, Topics topics) throws IOException {
        TopicPartition partition = new TopicPartition(topics.epochs(), 0);
        try (KafkaConsumer<byte[], byte[]> consumer = connection.newConsumer()) {
            consumer.assign(List.of(partition));
            consumer.seekToBeginning(List.of(partition));
            long beginning = consumer.position(partition);
            consumer.seekToEnd(List.of(partition));
            long end = consumer.position(partition);
            // Markers and aborted records take offsets too, so look further back until a record shows.
            for (long from = end, reach = 16; from > beginning; reach *= 4) {
                from = Math.max(beginning, end - reach);
                consumer.seek(partition, from);
                byte[] last = null;
                while (consumer.position(partition) < end) {
                    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                        last = record.value();
                    }
                }
                if (last != null) {
                    return new ObjectMapper().readTree(last).path("epoch").asLong();
                }
            }
            return 0;
        }
    }

    /** Shuts out any earlier writer and settles its transaction, after which {@link #lastEpoch} is final. */
    void takeOver() {
        producer.initTransactions();
    }

    void append(EpochRecord record) {
        producer.beginTransaction();
        // A failure to send fails the commit.
        var unused = producer.send(
                new ProducerRecord<>(topics.epochs(), 0, null, record.json().getBytes(UTF_8)));
        producer.commitTransaction();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
