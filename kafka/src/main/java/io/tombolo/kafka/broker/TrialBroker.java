package io.tombolo.kafka.broker;

import io.tombolo.kafka.KafkaSetupException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Apache Kafka in this JVM, as broker and controller in one, on loopback. */
public final class TrialBroker implements Closeable {
    private static final String HOST = "127.0.0.1";
    private static final String CONTROLLER = "CONTROLLER";
    private static final int NODE = 1;

    private final KafkaRaftServer server;
    private final FileChannel lock;
    private final int port;

    private TrialBroker(KafkaRaftServer server, FileChannel lock, int port) {
        this.server = server;
        this.lock = lock;
        this.port = port;
    }

    /** Starts on a new data folder or on one used before, and returns once it serves. Port 0 picks a free one. */
    public static TrialBroker start(int port, Path data) throws Exception {
        return start(port, data, Map.of());
    }

    /** The same, with more of Kafka's settings. The clients' listener is named PLAINTEXT. */
    public static TrialBroker start(int port, Path data, Map<String, String> more) throws Exception {
        FileChannel lock = lock(data);
        try {
            // Kafka takes every folder inside its own for a partition, so it gets one to itself.
            Path logs = data.toAbsolutePath().resolve("kafka-logs");
            KafkaConfig config;
            int clientPort;
            try (ServerSocket clients = bind(port);
                    ServerSocket controller = bind(0)) {
                clientPort = clients.getLocalPort();
                Properties settings = settings(clientPort, controller.getLocalPort(), logs);
                settings.putAll(more);
                config = KafkaConfig.fromProps(settings, false);
            }
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs.toString());
            }
            KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
            server.startup();
            return new TrialBroker(server, lock, clientPort);
        } catch (Exception failure) {
            lock.close();
            throw failure;
        }
    }

    public String bootstrap() {
        return HOST + ":" + port;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            server.shutdown();
            server.awaitShutdown();
        }
    }

    private static Properties settings(int clientPort, int controllerPort, Path logs) {
        String clients = "PLAINTEXT://" + HOST + ":" + clientPort;
        String controller = HOST + ":" + controllerPort;
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(NODE));
        settings.put("listeners", clients + "," + CONTROLLER + "://" + controller);
        settings.put("advertised.listeners", clients);
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        settings.put("log.dirs", logs.toString());
        // One copy and one partition of each internal topic: the defaults need three brokers, and seconds to create.
        for (String topic : List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
            settings.put(topic + ".replication.factor", "1");
            settings.put(topic + ".num.partitions", "1");
        }
        settings.put("transaction.state.log.min.isr", "1");
        settings.put("share.coordinator.state.topic.min.isr", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(16 << 20));
        // A broker that was killed can register again only when its session has run out.
        settings.put("broker.heartbeat.interval.ms", "500");
        settings.put("broker.session.timeout.ms", "6000");
        return settings;
    }

    private static void format(String logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName(CONTROLLER)
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setDirectories(List.of(logs))
                .setMetadataLogDirectory(logs)
                .run();
    }

    private static ServerSocket bind(int port) {
        try {
            return new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]);
        } catch (IOException | IllegalArgumentException refused) {
            throw new KafkaSetupException(
                    "Cannot listen on " + HOST + ":" + port + ": " + refused.getMessage() + ". Choose another --port.",
                    refused);
        }
    }

    private static FileChannel lock(Path data) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    Files.createDirectories(data).resolve("broker.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        } catch (IOException refused) {
            throw new KafkaSetupException("Cannot write to " + data + ". Give --data a writable folder.", refused);
        }
        if (!tryLock(channel)) {
            channel.close();
            throw new KafkaSetupException("Another broker is using " + data + ". Stop it, or choose another --data.");
        }
        return channel;
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
