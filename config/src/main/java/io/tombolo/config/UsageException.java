package io.tombolo.config;

/** A command was called wrongly. The message alone tells the user what to change. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
