package io.tombolo.formats.results;

import java.io.Closeable;
import java.io.IOException;

/** Writes a result's rows in an {@link OutputFormat}. Closing it writes what is left, and closes the stream. */
public interface ResultWriter extends Closeable {
    void write(ResultBatch batch) throws IOException;
}
