package io.tombolo.kafka;

import java.util.Objects;
import java.util.Properties;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceOptions;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.function.SerializableFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Reads the input topic's committed records from its beginning, and publishes the lines that it cannot read. */
public final class UpdateSource {
    private static final TypeInformation<byte[]> BYTES = PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO;
    private static final OutputTag<byte[]> REJECTED = new OutputTag<>("rejected", BYTES);

    private UpdateSource() {}

    /** Returns the updates, each in the form that {@code encoder} gives it. */
    public static DataStream<byte[]> read(
            StreamExecutionEnvironment environment,
            Connection connection,
            Topics topics,
            SerializableFunction<Update, byte[]> encoder) {
        Properties properties = connection.consumerProperties();
        properties.putIfAbsent(KafkaSourceOptions.PARTITION_DISCOVERY_INTERVAL_MS.key(), "10000");
        properties.putIfAbsent(KafkaSourceOptions.CLIENT_ID_PREFIX.key(), "tombolo-" + topics.prefix());
        KafkaSource<Tuple3<Integer, Long, byte[]>> source = KafkaSource.<Tuple3<Integer, Long, byte[]>>builder()
                .setProperties(properties)
                .setTopics(topics.input())
                .setStartingOffsets(OffsetsInitializer.earliest())
                .setDeserializer(new PlaceAndValue())
                .build();
        SingleOutputStreamOperator<byte[]> updates = environment
                .fromSource(source, WatermarkStrategy.noWatermarks(), "updates")
                .uid("updates")
                .process(new Parse(encoder), BYTES)
                .name("parse")
                .uid("parse");
        updates.getSideOutput(REJECTED)
                .sinkTo(Sinks.rejections(connection, topics))
                .name("rejected")
                .uid("rejected");
        return updates;
    }

    /** A record's partition, offset and value. */
    private static final class PlaceAndValue
            implements KafkaRecordDeserializationSchema<Tuple3<Integer, Long, byte[]>> {
        private static final long serialVersionUID = 1;

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Tuple3<Integer, Long, byte[]>> out) {
            byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
            out.collect(Tuple3.of(record.partition(), record.offset(), value));
        }

        @Override
        public TypeInformation<Tuple3<Integer, Long, byte[]>> getProducedType() {
            return Types.TUPLE(Types.INT, Types.LONG, BYTES);
        }
    }

    private static final class Parse extends ProcessFunction<Tuple3<Integer, Long, byte[]>, byte[]> {
        private static final long serialVersionUID = 1;
        private static final int QUOTED_CHARS = 10_000;

        private final SerializableFunction<Update, byte[]> encoder;

        Parse(SerializableFunction<Update, byte[]> encoder) {
            this.encoder = encoder;
        }

        @Override
        public void processElement(Tuple3<Integer, Long, byte[]> record, Context context, Collector<byte[]> out) {
            if (record.f2.length == 0) {
                context.output(REJECTED, rejection(record, "", "the record has no value: remove an edge with '- a b'"));
            }
            UpdateParser.parse(
                    record.f2,
                    update -> out.collect(encoder.apply(update)),
                    (line, reason) -> context.output(REJECTED, rejection(record, line, reason)));
        }

        private static byte[] rejection(Tuple3<Integer, Long, byte[]> record, String line, String reason) {
            return new JsonObject()
                    .put("line", line.substring(0, Math.min(line.length(), QUOTED_CHARS)))
                    .put("partition", record.f0)
                    .put("offset", record.f1)
                    .put("reason", reason)
                    .bytes();
        }
    }
}
