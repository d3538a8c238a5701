package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The first text of a file after the skipped lines, from which its layout is detected. */
final class Head {
    private static final int FIRST_BYTES = 1 << 15;
    private static final int MOST_BYTES = 4 * RowScanner.LONGEST_ROW;

    private final StoredFile file;
    private final long start;
    private final long skippedLines;
    private final byte[] bytes;
    private final boolean isWhole;

    private Head(FileStore store, StoredFile file, long start, long skippedLines, int size) throws IOException {
        this.file = file;
        this.start = start;
        this.skippedLines = skippedLines;
        try (InputStream in = file.open(store, start)) {
            bytes = in.readNBytes(size);
        }
        isWhole = bytes.length < size;
    }

    /** Finds out how a file is packed and encoded, which {@link #file} then knows, and refuses what is not text. */
    static Head read(FileStore store, StoredFile file, ReadOptions options) throws IOException {
        String typed = options.encoding();
        return read(store, file, options.skipRows(), typed == null ? null : Encoding.parse(typed));
    }

    static Head read(FileStore store, StoredFile file, long skipLines) throws IOException {
        return read(store, file, skipLines, null);
    }

    private static Head read(FileStore store, StoredFile file, long skipLines, @Nullable Encoding typed)
            throws IOException {
        Head head = new Head(store, file.as(Packing.NONE, Encoding.UTF8), 0, 0, FIRST_BYTES);
        if (file.size() == 0 && head.bytes.length > 0) {
            throw file.error("is a pipe or a device, which cannot be read in splits. Save it to a file first.");
        }
        Packing packing = Packing.of(head.raw());
        if (packing != Packing.NONE) {
            head = new Head(store, file.as(packing, Encoding.UTF8), 0, 0, FIRST_BYTES);
            if (Packing.of(head.raw()) != Packing.NONE) {
                throw file.error("holds an archive inside another. Unpack it once.");
            }
        }
        Encoding encoding = EncodingGuess.of(head.bytes, head.isWhole, typed);
        if (!encoding.isUtf8()) {
            head = new Head(store, file.as(packing, encoding), 0, 0, FIRST_BYTES);
        }
        OtherFormats.refuseBySignature(head);
        return skipLines == 0 ? head : head.after(store, skipLines);
    }

    private Head after(FileStore store, long skipLines) throws IOException {
        try (InputStream in = file.open(store, 0)) {
            Lines lines = new Lines(in);
            long skipped = 0;
            while (skipped < skipLines && lines.skip(Long.MAX_VALUE)) {
                skipped++;
            }
            return new Head(store, file, lines.offset(), skipped, FIRST_BYTES);
        }
    }

    boolean canGrow() {
        return !isWhole && bytes.length < MOST_BYTES;
    }

    Head grow(FileStore store) throws IOException {
        return new Head(store, file, start, skippedLines, 8 * bytes.length);
    }

    StoredFile file() {
        return file;
    }

    long start() {
        return start;
    }

    long end() {
        return start + bytes.length;
    }

    /** Whether the file ends here. */
    boolean isWhole() {
        return isWhole;
    }

    /** One character a byte, for looking up ASCII marks. */
    String raw() {
        return new String(bytes, ISO_8859_1);
    }

    TextWindow window() {
        return new TextWindow(new ByteArrayInputStream(bytes), start, bytes.length + 1);
    }

    long lineAt(long offset) throws IOException {
        return skippedLines + Lines.numberAt(new ByteArrayInputStream(bytes), offset - start);
    }
}
