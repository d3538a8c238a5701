package io.tombolo.stream.script;

import io.tombolo.kafka.Connection;
import io.tombolo.kafka.KafkaSetupException;
import io.tombolo.kafka.admin.TopicAdmin;
import io.tombolo.sql.DefinedTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Looks at a Kafka table's topics before a job uses them. Flink would wait a minute in silence for a broker that is not there,
 * and a topic that its producer made would not be compacted.
 */
final class KafkaTables {
    private static final String CLIENT = "properties.";

    private KafkaTables() {}

    static void prepare(DefinedTable table, Consumer<String> tell) throws InterruptedException {
        boolean upserts = table.option("connector").equals("upsert-kafka");
        if (!(upserts || table.option("connector").equals("kafka"))
                || table.option("topic").isEmpty()) {
            return;
        }
        Map<String, String> client = new HashMap<>();
        table.options().forEach((key, value) -> {
            if (key.startsWith(CLIENT)) {
                client.put(key.substring(CLIENT.length()), value);
            }
        });
        try (TopicAdmin admin = new TopicAdmin(new Connection(table.option(CLIENT + "bootstrap.servers"), client))) {
            for (String topic : table.option("topic").split(";", -1)) {
                if (admin.describe(List.of(topic)).isPresent()) {
                    continue;
                }
                if (!table.option("scan.bounded.mode").matches("|unbounded")) {
                    throw table.statement().mistake("There is no topic " + topic + ". Check the table's 'topic'.");
                }
                if (upserts) {
                    admin.ensureCompacted(topic);
                } else {
                    admin.ensure(topic);
                }
                tell.accept("Created the topic " + topic + ".");
            }
        } catch (KafkaSetupException refusal) {
            throw table.statement()
                    .mistake(String.valueOf(refusal.getMessage())
                            .replace("--bootstrap", "'" + CLIENT + "bootstrap.servers'")
                            .replace("--kafka", "other"));
        }
    }
}
