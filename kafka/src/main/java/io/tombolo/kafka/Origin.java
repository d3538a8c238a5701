package io.tombolo.kafka;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;

/**
 * The very topics that a state belongs to. Kafka gives a topic a random id, so one of the same name that was created
 * again, or is on another cluster, has another.
 *
 * @param answerIds those of the two compacted topics
 */
public record Origin(Topics topics, String inputId, String answerIds) implements Serializable {
    /** As they are now. */
    public static Origin of(Connection connection, Topics topics) throws ExecutionException, InterruptedException {
        Admin admin = Admin.create(connection.properties(Map.of()));
        try {
            return of(admin, topics);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    static Origin of(Admin admin, Topics topics) throws ExecutionException, InterruptedException {
        List<String> names = new ArrayList<>(topics.answers());
        names.add(topics.input());
        Map<String, String> ids = admin.describeTopics(names).allTopicNames().get().values().stream()
                .collect(Collectors.toMap(
                        TopicDescription::name, topic -> topic.topicId().toString()));
        return new Origin(
                topics,
                String.valueOf(ids.get(topics.input())),
                topics.answers().stream().map(ids::get).collect(Collectors.joining(",")));
    }

    public static Origin parse(String text) {
        String[] words = text.split(" ", -1);
        return new Origin(new Topics(words[0], words[1]), words[2], words[3]);
    }

    /** Savepoints hold this form, so words may only be added at its end. */
    public String text() {
        return String.join(" ", topics.input(), topics.prefix(), inputId, answerIds);
    }
}
