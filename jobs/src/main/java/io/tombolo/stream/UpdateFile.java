package io.tombolo.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.formats.BadInputException;
import io.tombolo.formats.FileStore;
import io.tombolo.kafka.Update;
import io.tombolo.kafka.UpdateParser;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file of update lines, plain or gzip, in UTF-8 or in UTF-16 with a byte-order mark. */
final class UpdateFile implements Closeable {
    private static final int GZIP = 0x1f8b;
    private static final Set<Integer> UTF_16_MARKS = Set.of(0xfeff, 0xfffe);

    private final BufferedReader lines;
    private final boolean utf16;

    private UpdateFile(InputStream stored) throws IOException {
        InputStream in = new BufferedInputStream(stored);
        if (firstTwoBytes(in) == GZIP) {
            in = new BufferedInputStream(new GZIPInputStream(in));
        }
        utf16 = UTF_16_MARKS.contains(firstTwoBytes(in));
        // Otherwise one character a byte, so that the parser gets the bytes as they are.
        lines = new BufferedReader(new InputStreamReader(in, utf16 ? UTF_16 : ISO_8859_1));
    }

    /** Looks at every line: taken for an edge list, a late {@code - a b} would add an edge from "-" to "a". */
    static boolean holdsUpdates(FileStore store, String path) throws IOException {
        FileStore.Entry entry = store.status(path);
        if (entry == null || entry.isFolder()) {
            return false;
        }
        try (InputStream stored = store.open(path, 0);
                UpdateFile file = new UpdateFile(stored)) {
            byte[] line = file.nextLine();
            while (line != null && !UpdateParser.isMarkedAsUpdate(line)) {
                line = file.nextLine();
            }
            return line != null;
        } catch (IOException unreadable) {
            // The reader of edge files says what is wrong.
            return false;
        }
    }

    static void read(FileStore store, String path, Consumer<Update> updates) throws IOException {
        try (InputStream stored = store.open(path, 0);
                UpdateFile file = new UpdateFile(stored)) {
            long number = 0;
            for (byte[] line = file.nextLine(); line != null; line = file.nextLine()) {
                long place = ++number;
                UpdateParser.parse(line, updates, (text, reason) -> {
                    throw new BadInputException(path + ", line " + place + ", read as an update: " + reason + ".");
                });
            }
        } catch (ZipException | EOFException damaged) {
            throw new BadInputException(path + " is a damaged gzip file. Fetch or compress it again.");
        }
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private byte @Nullable [] nextLine() throws IOException {
        String line = lines.readLine();
        return line == null ? null : line.getBytes(utf16 ? UTF_8 : ISO_8859_1);
    }

    private static int firstTwoBytes(InputStream in) throws IOException {
        in.mark(2);
        int bytes = in.read() << Byte.SIZE | in.read();
        in.reset();
        return bytes;
    }
}
