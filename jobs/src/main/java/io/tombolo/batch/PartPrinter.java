package io.tombolo.batch;

import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import io.tombolo.formats.results.OutputFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Joins a result's parts into one stream with one header, if the format has any. */
final class PartPrinter {
    private static final int BUFFER = 1 << 16;

    private PartPrinter() {}

    static void print(FileStore files, String folder, OutputFormat format, OutputStream out) throws IOException {

        List<String> parts = files.list(folder).stream()
                .filter(entry -> !entry.isFolder())
                .map(FileStore.Entry::path)
                .sorted()
                .toList();
        if (parts.isEmpty()) {
            throw new UsageException("The cluster does not share the folder " + folder
                    + " with this machine. Give -o or --work-dir a folder that both can reach.");
        }
        for (int index = 0; index < parts.size(); index++) {
            try (InputStream part = new BufferedInputStream(files.open(parts.get(index), 0), BUFFER)) {
                if (index > 0 && format.hasHeader()) {
                    skipHeader(part);
                }
                part.transferTo(out);
            }
        }
        out.flush();
    }

    private static void skipHeader(InputStream part) throws IOException {
        int next;
        do {
            next = part.read();
        } while (next != '\n' && next != -1);
    }
}
