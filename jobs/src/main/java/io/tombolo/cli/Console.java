package io.tombolo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * A command's standard streams.
 *
 * @param out unbuffered, and no {@code PrintStream}, which would hide a full disk or a closed pipe
 * @param terminal whether a person watches {@code err}, so that a line of progress may be redrawn there
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    /** Writes a line to standard output. */
    public void println(String line) throws IOException {
        out.write((line + "\n").getBytes(UTF_8));
        out.flush();
    }
}
