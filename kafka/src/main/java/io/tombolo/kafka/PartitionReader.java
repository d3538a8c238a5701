package io.tombolo.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.flink.connector.base.source.reader.RecordsBySplits;
import org.apache.flink.connector.base.source.reader.RecordsWithSplitIds;
import org.apache.flink.connector.base.source.reader.splitreader.SplitReader;
import org.apache.flink.connector.base.source.reader.splitreader.SplitsChange;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;

/**
 * Fetches one task's partitions, and never skips an offset. Flink's own reader notes only the offsets of records. So
 * after a transaction's marker it would lag for ever, and take the marker's expiry for a loss of updates.
 */
final class PartitionReader implements SplitReader<PartitionReader.Step, KafkaPartitionSplit> {
    private static final Duration POLL = Duration.ofSeconds(1);

    /**
     * A move forward in a partition.
     *
     * @param record null when only markers or aborted records were passed, or only the end has moved
     */
    record Step(@Nullable ConsumerRecord<byte[], byte[]> record, long next, long end) {}

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Step> latest = new HashMap<>();
    private final Map<TopicPartition, Long> added = new HashMap<>();

    PartitionReader(Connection connection) {
        consumer = connection.newStrictConsumer();
    }

    @Override
    public void handleSplitsChanges(SplitsChange<KafkaPartitionSplit> change) {
        Set<TopicPartition> all = new HashSet<>(consumer.assignment());
        for (KafkaPartitionSplit split : change.splits()) {
            all.add(split.getTopicPartition());
            // Flink asks for "the earliest" of a partition that was added later, and all of that one is due.
            added.put(split.getTopicPartition(), Math.max(0, split.getStartingOffset()));
        }
        consumer.assign(all);
        added.forEach(consumer::seek);
    }

    @Override
    public RecordsWithSplitIds<Step> fetch() {
        RecordsBySplits.Builder<Step> steps = new RecordsBySplits.Builder<>();
        try {
            if (added.isEmpty()) {
                poll(steps);
            } else {
                consumer.endOffsets(added.keySet())
                        .forEach((partition, end) ->
                                moveTo(new Step(null, added.getOrDefault(partition, 0L), end), partition, steps));
                added.clear();
            }
        } catch (WakeupException wanted) {
            // Flink has new partitions for this reader, or is closing it.
        } catch (OffsetOutOfRangeException lost) {
            throw new SuppressRestartsException(explain(lost));
        }
        return steps.build();
    }

    private void poll(RecordsBySplits.Builder<Step> steps) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        records.nextOffsets().forEach((partition, next) -> {
            Step before = latest.getOrDefault(partition, new Step(null, 0, 0));
            long end = next.offset() + consumer.currentLag(partition).orElse(before.end() - next.offset());
            String split = KafkaPartitionSplit.toSplitId(partition);
            for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
                steps.add(split, new Step(record, record.offset() + 1, end));
            }
            moveTo(new Step(null, next.offset(), end), partition, steps);
        });
    }

    private void moveTo(Step step, TopicPartition partition, RecordsBySplits.Builder<Step> steps) {
        latest.put(partition, step);
        steps.add(KafkaPartitionSplit.toSplitId(partition), step);
    }

    private static KafkaSetupException explain(OffsetOutOfRangeException lost) {
        Map.Entry<TopicPartition, Long> place =
                lost.offsetOutOfRangePartitions().entrySet().iterator().next();
        return new KafkaSetupException("Topic " + place.getKey().topic() + " no longer has offset " + place.getValue()
                + " of partition " + place.getKey().partition() + ", which this job must read next: retention removed"
                + " it, or the topic was cut or replaced. Start again with the current edges in --initial FILE, a new"
                + " --state-dir and a new --output-prefix, and raise the topic's retention.");
    }

    @Override
    public void wakeUp() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
