package io.tombolo.sql;

/** A mistake in a script, or in the data that it reads. The message begins with the place. */
public final class ScriptException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ScriptException(String file, int line, String problem) {
        super(file + ", line " + line + ": " + problem);
    }
}
