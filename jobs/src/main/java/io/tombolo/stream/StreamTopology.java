package io.tombolo.stream;

import io.tombolo.config.Settings;
import io.tombolo.config.WatchOptions;
import io.tombolo.dynamic.answers.Change;
import io.tombolo.dynamic.answers.ChangeCounts;
import io.tombolo.dynamic.answers.Regrouping;
import io.tombolo.dynamic.answers.Totals;
import io.tombolo.dynamic.epoch.Epoch;
import io.tombolo.dynamic.epoch.EpochSettings;
import io.tombolo.dynamic.epoch.InitialGraph;
import io.tombolo.kafka.Connection;
import io.tombolo.kafka.Topics;
import io.tombolo.kafka.admin.TopicIdentity;
import io.tombolo.kafka.input.RecordFormat;
import io.tombolo.kafka.input.UpdateSource;
import io.tombolo.kafka.output.ChangeRecords;
import io.tombolo.kafka.output.EpochRecord;
import io.tombolo.kafka.output.EpochSink;
import io.tombolo.kafka.output.Sinks;
import io.tombolo.keyed.LiveGraph;
import io.tombolo.loop.EngineSettings;
import io.tombolo.stream.state.FolderKeeper;
import io.tombolo.stream.watch.Watchdog;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * The operators of the stream job.
 *
 * <pre>
 * updates -> route -by edge-> graph (the loop) -> changes
 *              |                |
 *           rejected          epochs
 * </pre>
 *
 * No task stands between the source and the graph. So a graph task that waits for the others cannot keep a barrier from
 * them: a source sends its barriers even when it is held back.
 */
final class StreamTopology {
    private StreamTopology() {}

    static void build(
            StreamExecutionEnvironment environment,
            Settings options,
            TopicIdentity identity,
            RecordFormat format,
            FolderKeeper<Epoch> keeper,
            EngineSettings engine,
            EpochSettings settings,
            InitialGraph initial) {
        Topics topics = identity.topics();
        Connection connection = StreamJob.connection(options);
        UpdateSource source = UpdateSource.read(environment, connection, topics, format, new StatementEncoder());
        LiveGraph graph =
                LiveGraph.of(source.messages(), engine, new KafkaOutlet(connection, identity), settings, initial);
        graph.changes()
                .sinkTo(Sinks.<Change>changes(connection, topics, change -> record(topics, change)))
                .name("changes")
                .uid("changes");
        DataStream<EpochRecord> epochs = graph.epochs()
                .map(keeper, Types.POJO(Epoch.class))
                .name("state folder")
                .uid("state-folder")
                .map(epoch -> record(topics, epoch), Types.POJO(EpochRecord.class))
                .name("totals")
                .uid("totals");
        Duration interval = Duration.ofMillis(environment.getCheckpointInterval());
        new EpochSink(
                        connection,
                        topics,
                        format.rows(),
                        options.find(WatchOptions.GROUP).orElse(null),
                        operator -> new Watchdog.SetUp(operator, connection, topics, interval))
                .write(source.withLag(epochs, connection, topics), source.positions());
    }

    private static ProducerRecord<byte[], byte[]> record(Topics topics, Change change) {
        return switch (change.kind()) {
            case LABELLED -> ChangeRecords.component(topics, change.epoch(), change.vertex(), change.other());
            case LEFT -> ChangeRecords.component(topics, change.epoch(), change.vertex(), null);
            case BRIDGE, NO_LONGER_BRIDGE ->
                ChangeRecords.edge(
                        topics.bridges(),
                        change.epoch(),
                        change.vertex(),
                        change.other(),
                        change.kind() == Change.Kind.BRIDGE);
            case LINKED, UNLINKED ->
                ChangeRecords.edge(
                        topics.edges(),
                        change.epoch(),
                        change.vertex(),
                        change.other(),
                        change.kind() == Change.Kind.LINKED);
            case SIZED -> ChangeRecords.size(topics, change.epoch(), change.vertex(), Long.parseLong(change.other()));
            case DISSOLVED -> ChangeRecords.size(topics, change.epoch(), change.vertex(), 0);
            case MERGE, SPLIT -> {
                Regrouping others = Regrouping.parse(change.other());
                yield ChangeRecords.event(
                        topics, change.epoch(), change.vertex(), others.labels(), others.size(), others.continues());
            }
        };
    }

    private static EpochRecord record(Topics topics, Epoch epoch) {
        EpochRecord record = usualFields(epoch);
        ChangeCounts counts = epoch.published();
        record =
                topics.changes().contains(topics.sizes()) ? record.withChanges("size_changes", counts.sizes()) : record;
        record =
                topics.changes().contains(topics.edges()) ? record.withChanges("edge_changes", counts.edges()) : record;
        record = topics.changes().contains(topics.events()) ? record.withChanges("events", counts.events()) : record;
        return record.withPublished(topics);
    }

    private static EpochRecord usualFields(Epoch epoch) {
        Totals totals = epoch.totals();
        return EpochRecord.of(
                totals.epoch(),
                totals.changes(),
                epoch.method().label(),
                List.of(
                        Map.entry("updates", totals.updates()),
                        Map.entry("vertices", totals.vertices()),
                        Map.entry("edges", totals.edges()),
                        Map.entry("components", totals.components()),
                        Map.entry("bridges", totals.bridges()),
                        Map.entry("lookups", epoch.lookups()),
                        Map.entry("micros", epoch.micros()),
                        Map.entry("rejected", epoch.rejected())));
    }
}
