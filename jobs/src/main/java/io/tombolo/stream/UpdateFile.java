package io.tombolo.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tombolo.formats.BadInputException;
import io.tombolo.formats.FileStore;
import io.tombolo.kafka.Update;
import io.tombolo.kafka.UpdateParser;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file of update lines, plain or gzip. */
final class UpdateFile {
    private UpdateFile() {}

    /** Looks at every line: taken for an edge list, a late {@code - a b} would add an edge from "-" to "a". */
    static boolean holdsUpdates(FileStore store, String file) throws IOException {
        FileStore.Entry entry = store.status(file);
        if (entry == null || entry.isFolder()) {
            return false;
        }
        try (BufferedReader lines = open(store, file)) {
            return lines.lines().anyMatch(line -> UpdateParser.isMarkedAsUpdate(line.getBytes(ISO_8859_1)));
        } catch (IOException | UncheckedIOException unreadable) {
            // The reader of edge files says what is wrong.
            return false;
        }
    }

    static void read(FileStore store, String file, Consumer<Update> updates) throws IOException {
        try (BufferedReader lines = open(store, file)) {
            long number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                long place = ++number;
                UpdateParser.parse(line.getBytes(ISO_8859_1), updates, (text, reason) -> {
                    throw new BadInputException(file + ", line " + place + ", read as an update: " + reason + ".");
                });
            }
        } catch (ZipException | EOFException damaged) {
            throw new BadInputException(file + " is a damaged gzip file. Fetch or compress it again.");
        }
    }

    /** One character a byte, so that the parser gets the bytes as they are. */
    private static BufferedReader open(FileStore store, String file) throws IOException {
        InputStream in = new BufferedInputStream(store.open(file, 0));
        in.mark(2);
        boolean gzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return new BufferedReader(new InputStreamReader(gzip ? new GZIPInputStream(in) : in, ISO_8859_1));
    }
}
