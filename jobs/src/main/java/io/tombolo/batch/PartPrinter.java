package io.tombolo.batch;

import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import io.tombolo.formats.OutputFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Objects;

/** Joins a result's parts into one stream with one header, if the format has any. */
final class PartPrinter {
    private static final int BUFFER = 1 << 16;

    private PartPrinter() {}

    /** Gives false if the reader of a pipe left before the end. */
    static boolean print(FileStore files, String folder, OutputFormat format, OutputStream out) throws IOException {
        if (format == OutputFormat.PARQUET) {
            throw new IllegalArgumentException("Parquet files cannot be joined end to end");
        }
        List<String> parts = files.list(folder).stream()
                .filter(entry -> !entry.isFolder())
                .map(FileStore.Entry::path)
                .sorted()
                .toList();
        if (parts.isEmpty()) {
            throw new UsageException("The cluster does not share the folder " + folder
                    + " with this machine. Give -o or --work-dir a folder that both can reach.");
        }
        try {
            for (int index = 0; index < parts.size(); index++) {
                try (InputStream part = new BufferedInputStream(files.open(parts.get(index), 0), BUFFER)) {
                    if (index > 0 && format.hasHeader()) {
                        skipHeader(part);
                    }
                    part.transferTo(out);
                }
            }
            out.flush();
            return true;
        } catch (IOException e) {
            if (isBrokenPipe(e)) {
                return false;
            }
            throw e;
        }
    }

    private static void skipHeader(InputStream part) throws IOException {
        int next;
        do {
            next = part.read();
        } while (next != '\n' && next != -1);
    }

    /** Java gives only the system's message, in the user's language, so break a pipe to learn what that is. */
    private static boolean isBrokenPipe(IOException failure) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}
