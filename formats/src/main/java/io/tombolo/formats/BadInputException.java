package io.tombolo.formats;

/** A mistake that the user can mend. The message is all they see: it names the place and the cure. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Control characters in the message are escaped, since it quotes users' text and goes to a terminal. */
    public BadInputException(String message) {
        super(Printable.escape(message));
    }
}
