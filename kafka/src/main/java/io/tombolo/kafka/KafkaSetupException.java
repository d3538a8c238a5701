package io.tombolo.kafka;

/** A problem with a broker, a topic or a setting that the user can put right. Its message says how. */
public final class KafkaSetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public KafkaSetupException(String message) {
        super(message);
    }

    public KafkaSetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
