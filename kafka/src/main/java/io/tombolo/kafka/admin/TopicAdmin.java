package io.tombolo.kafka.admin;

import io.tombolo.kafka.Connection;
import io.tombolo.kafka.KafkaSetupException;
import io.tombolo.kafka.Topics;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.security.auth.login.LoginException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that are missing. As the first to call the broker, it explains what stands in the way. */
public final class TopicAdmin implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int LOOKS_FOR_NEW_TOPIC = 200;

    private final Connection connection;
    private final Admin admin;

    public TopicAdmin(Connection connection) {
        this.connection = connection;
        try {
            admin = connection.newAdmin(PATIENCE);
        } catch (KafkaException refused) {
            // Without the cause, whose text may quote a secret.
            throw new KafkaSetupException("Cannot connect to Kafka at " + connection + ": " + reason(refused)
                    + ". Check --bootstrap HOST:PORT and any --kafka settings.");
        }
    }

    /** Kafka's parser of login settings quotes the words that it stumbles on, which may be the password. */
    private static String reason(KafkaException refused) {
        Throwable reason = refused;
        for (Throwable cause = refused; cause != null; cause = cause.getCause()) {
            if (Arrays.stream(cause.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"))) {
                return "sasl.jaas.config is not of the form 'MODULE required username=\"NAME\" password=\"SECRET\";'";
            }
            if (cause instanceof LoginException
                    && String.valueOf(cause.getMessage()).startsWith("No LoginModule")) {
                return "the first word of sasl.jaas.config names no login module";
            }
            reason = reason instanceof KafkaException ? cause : reason;
        }
        return reason instanceof NoSuchFileException missing
                ? "there is no file " + missing.getFile()
                : String.valueOf(reason.getMessage());
    }

    /** Refuses a topic that has lost its first records, since an empty graph needs every update. */
    public void requireWholeHistory(String topic, String cure) throws InterruptedException {
        try {
            Map<TopicPartition, OffsetSpec> partitions = IntStream.range(0, partitions(topic))
                    .boxed()
                    .collect(Collectors.toMap(
                            number -> new TopicPartition(topic, number), number -> OffsetSpec.earliest()));
            admin.listOffsets(partitions).all().get().forEach((partition, first) -> {
                if (first.offset() > 0) {
                    throw new KafkaSetupException("Topic " + topic + " no longer has the offsets below "
                            + first.offset() + " of partition " + partition.partition()
                            + ": retention removed them. " + cure);
                }
            });
        } catch (ExecutionException failure) {
            throw explain(topic, Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    /** Corrects or refuses the clean-up policies that would lose answers. Returns messages for the user. */
    public List<String> enforcePolicies(Topics topics, boolean readsRows) throws InterruptedException {
        try {
            return new TopicPolicies(admin, connection).enforce(topics, readsRows);
        } catch (ExecutionException failure) {
            throw explain(topics.prefix(), Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    public void createMissing(Topics topics) throws InterruptedException {
        for (String input : topics.inputs()) {
            ensure(input);
        }
        for (String topic : topics.answers()) {
            ensureCompacted(topic);
        }
        // Their records have no keys, which a broker that compacts by default would refuse.
        Map<String, String> uncompacted = Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
        ensure(new NewTopic(topics.epochs(), Optional.of(1), Optional.empty()).configs(uncompacted));
        ensure(new NewTopic(topics.rejected(), Optional.empty(), Optional.empty()).configs(uncompacted));
        if (topics.changes().contains(topics.events())) {
            ensure(new NewTopic(topics.events(), Optional.empty(), Optional.empty()).configs(uncompacted));
        }
    }

    /** Describes these topics in their order, or gives nothing if one of them is missing. */
    public Optional<List<TopicDescription>> describe(List<String> topics) throws InterruptedException {
        try {
            Map<String, TopicDescription> found =
                    admin.describeTopics(topics).allTopicNames().get();
            return Optional.of(topics.stream()
                    .map(topic -> Objects.requireNonNull(found.get(topic)))
                    .toList());
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof UnknownTopicOrPartitionException) {
                return Optional.empty();
            }
            throw explain(String.join(", ", topics), Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    TopicIdentity identity(Topics topics) throws ExecutionException, InterruptedException {
        return TopicIdentity.of(admin, topics);
    }

    /** Returns how many partitions the topic has. */
    public int ensure(String topic) throws InterruptedException {
        return ensure(new NewTopic(topic, Optional.empty(), Optional.empty()));
    }

    /** Creates the topic as a compacted one, if it is missing. */
    public void ensureCompacted(String topic) throws InterruptedException {
        ensure(new NewTopic(topic, Optional.empty(), Optional.empty())
                .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT)));
    }

    private int ensure(NewTopic topic) throws InterruptedException {
        try {
            // Look first: a user may be allowed to use a topic and not to create one.
            int partitions = partitions(topic.name());
            if (partitions == 0) {
                create(topic);
            }
            for (int look = 0; partitions == 0 && look < LOOKS_FOR_NEW_TOPIC; look++) {
                Thread.sleep(25);
                partitions = partitions(topic.name());
            }
            if (partitions == 0) {
                throw new KafkaSetupException("Topic " + topic.name() + " was created but does not appear. Try again.");
            }
            return partitions;
        } catch (ExecutionException failure) {
            throw explain(topic.name(), Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    private int partitions(String topic) throws ExecutionException, InterruptedException {
        try {
            return admin.describeTopics(List.of(topic)).allTopicNames().get().values().stream()
                    .mapToInt(found -> found.partitions().size())
                    .sum();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof UnknownTopicOrPartitionException) {
                return 0;
            }
            throw failure;
        }
    }

    private void create(NewTopic topic) throws ExecutionException, InterruptedException {
        try {
            admin.createTopics(List.of(topic)).all().get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof AuthorizationException) {
                StringBuilder command = new StringBuilder(
                        "kafka-topics.sh --bootstrap-server " + connection + " --create --topic " + topic.name());
                Objects.requireNonNullElse(topic.configs(), Map.<String, String>of())
                        .forEach((key, value) -> command.append(" --config " + key + "=" + value));
                throw new KafkaSetupException("Topic " + topic.name()
                        + " is missing, and this login may not create it. Have it created: " + command);
            }
            if (!(failure.getCause() instanceof TopicExistsException)) {
                throw failure;
            }
        }
    }

    private KafkaSetupException explain(String topic, Throwable cause) {
        if (cause instanceof TimeoutException) {
            return new KafkaSetupException(
                    "No Kafka broker answers at " + connection
                            + ". Check --bootstrap and any --kafka security settings, or start one with 'tombolo broker'.",
                    cause);
        }
        if (cause instanceof SslAuthenticationException) {
            return new KafkaSetupException(
                    "The TLS handshake with Kafka at " + connection + " failed. Check that ssl.truststore.location"
                            + " holds the broker's certificate, and that the certificate names this host.",
                    cause);
        }
        if (cause instanceof AuthenticationException) {
            return new KafkaSetupException(
                    "Kafka at " + connection + " refused the login (" + cause.getMessage()
                            + "). Check sasl.mechanism, and the user and password in sasl.jaas.config.",
                    cause);
        }
        return new KafkaSetupException(
                "Kafka at " + connection + " refused topic '" + topic + "': " + cause.getMessage()
                        + " Check the topic's name, your rights and any --kafka settings.",
                cause);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
