package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tombolo.formats.bytes.Encoding;
import io.tombolo.formats.bytes.EncodingGuess;
import io.tombolo.formats.bytes.Packing;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one text file, however it is packed and encoded, for a reader with a syntax of its own. */
public final class TextLines implements Closeable {
    private static final int FIRST_BYTES = 1 << 15;

    private final StoredFile file;
    private final BufferedReader lines;
    private final SkippedRows skipped;
    private long number;

    /** @throws BadInputException if the file is missing or a damaged archive, here or at any line */
    public TextLines(FileStore store, String path, ReadOptions options) throws IOException {
        StoredFile listed = InputFiles.find(store, path, path).get(0);
        Packing packing = Packing.of(new String(firstBytes(store, listed), ISO_8859_1));
        byte[] first = firstBytes(store, listed.as(packing, Encoding.UTF8));
        Encoding typed = options.encoding() == null ? null : Encoding.parse(options.encoding());
        file = listed.as(packing, EncodingGuess.of(first, first.length < FIRST_BYTES, typed));
        // One character a byte, so that the bytes are handed on as they are.
        lines = new BufferedReader(new InputStreamReader(file.open(store, 0), ISO_8859_1));
        skipped = new SkippedRows(options.skipsBadRows());
    }

    /** The next line in UTF-8, without its end, or null. */
    public byte @Nullable [] next() throws IOException {
        String line = lines.readLine();
        number++;
        return line == null ? null : line.getBytes(ISO_8859_1);
    }

    /** Fails at the last line, or counts it under {@code --on-bad-row skip}. */
    public void reject(String problem) {
        skipped.add(file, new BadInputException(file.shown() + ", line " + number + ", " + problem));
    }

    /** Lines for standard error, if the file is not plain UTF-8 or lines were skipped. */
    public List<String> notes(FileStore store, String content) {
        List<String> notes = new ArrayList<>();
        if (!file.describe().isEmpty()) {
            notes.add(Printable.escape(file.shown()) + ": " + file.describe() + content);
        }
        notes.addAll(new ReadCounts(List.of(), skipped.count(), skipped.examples()).notes(store));
        return notes;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private static byte[] firstBytes(FileStore store, StoredFile file) throws IOException {
        try (InputStream in = file.open(store, 0)) {
            return in.readNBytes(FIRST_BYTES);
        }
    }
}
