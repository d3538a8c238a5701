package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tombolo.formats.bytes.Encoding;
import io.tombolo.formats.bytes.EncodingGuess;
import io.tombolo.formats.bytes.Lines;
import io.tombolo.formats.bytes.Packing;
import io.tombolo.formats.json.JsonKeys;
import io.tombolo.formats.json.JsonLinesInput;
import io.tombolo.formats.parquet.ParquetInput;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Recognises JSON Lines and Parquet. It is asked first about every file. */
final class TableFormats {
    private static final int FIRST_BYTES = 1 << 15;
    private static final int TOP_LINES = 20;
    private static final String BYTE_ORDER_MARK = "\357\273\277";

    private TableFormats() {}

    /**
     * How to read the file, or null if it is in neither format.
     *
     * @param vertices whether it is a list of vertices rather than of edges
     */
    static @Nullable Detection detect(FileStore store, StoredFile listed, ReadOptions options, boolean vertices)
            throws IOException {
        Format given = vertices ? null : options.format();
        if (listed.size() == 0) {
            // This may be a pipe, whose bytes must not be used up here.
            return given == Format.PARQUET || listed.path().endsWith(".parquet")
                    ? ParquetInput.detect(store, listed, options, vertices)
                    : null;
        }
        String raw = start(store, listed, 0);
        Packing packing = Packing.of(raw);
        StoredFile file = listed.as(packing, Encoding.UTF8);
        if (packing != Packing.NONE) {
            raw = start(store, file, 0);
        }
        if (isParquet(raw, file)) {
            if (given != null && given != Format.PARQUET) {
                throw file.error("is Parquet, which is not what --format says. Leave out --format.");
            } else if (packing != Packing.NONE) {
                throw file.error("is a " + packing.word() + " archive of a Parquet file. Unpack it first.");
            }
            return ParquetInput.detect(store, file, options, vertices);
        } else if (given == Format.PARQUET) {
            throw file.error("is not Parquet, which starts with PAR1. Leave out --format, or export it again.");
        }
        return given == null || given == Format.JSONL ? detectJson(store, file, raw, options, vertices) : null;
    }

    private static @Nullable Detection detectJson(
            FileStore store, StoredFile unpacked, String raw, ReadOptions options, boolean vertices)
            throws IOException {
        Encoding typed = options.encoding() == null ? null : Encoding.parse(options.encoding());
        Encoding encoding = EncodingGuess.of(raw.getBytes(ISO_8859_1), raw.length() < FIRST_BYTES, typed);
        StoredFile file = unpacked.as(unpacked.packing(), encoding);
        long start = vertices || options.skipRows() == 0 ? 0 : afterLines(store, file, options.skipRows());
        String text = start == 0 && encoding.isUtf8() ? raw : start(store, file, start);
        text = text.substring(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0)
                .stripLeading();
        boolean isObject =
                text.startsWith("{") && text.substring(1).stripLeading().matches("(?s)[\"}].*");
        boolean isArray = text.startsWith("[") && text.matches("(?s)\\[\\s*([\\[{\"]|]\\s*$|\\d+\\s*,).*");
        if (isArray) {
            throw JsonKeys.notLines(file, "a JSON array", "'.[]'");
        } else if (isObject && opensDocument(text)) {
            throw JsonKeys.document(file);
        }
        boolean isNamed = file.path().endsWith(".jsonl") || file.path().endsWith(".ndjson");
        return isObject
                        || hasObjectNearTop(text)
                        || (!vertices && options.format() == Format.JSONL)
                        || (isNamed && text.startsWith("{"))
                ? JsonLinesInput.detect(store, file, start, options, vertices)
                : null;
    }

    /** Below a title or a comment, objects would otherwise be cut at their commas into ids. */
    private static boolean hasObjectNearTop(String text) {
        return text.contains("{\"")
                && text.lines().limit(TOP_LINES).anyMatch(line -> line.strip().matches("(?s)\\{\"[^\"]*\"\\s*:.*},?"));
    }

    /** Whether the first line ends by opening an object or an array, or is long and starts a list of objects. */
    private static boolean opensDocument(String text) {
        String line = text.lines().findFirst().orElseThrow();
        boolean isCut = line.length() == text.length() && text.length() > FIRST_BYTES / 2;
        return line.stripTrailing().matches("(?s)\\{|.*:\\s*[\\[{]")
                || (isCut && line.matches("(?s).*\"(nodes|edges|links)\":\\s*\\[\\s*\\{.*"));
    }

    /** PAR1 is also a gene, which may start a list of edges. In Parquet, binary data follows it. */
    private static boolean isParquet(String raw, StoredFile file) {
        if (raw.length() <= "PAR1".length()) {
            return "PAR1".startsWith(raw) && file.path().endsWith(".parquet");
        }
        boolean isBinary = raw.charAt(4) == '\025' || raw.indexOf(0) >= 0;
        return isBinary && (raw.startsWith("PAR1") || raw.startsWith("PARE"));
    }

    private static long afterLines(FileStore store, StoredFile file, long count) throws IOException {
        try (InputStream in = file.open(store, 0)) {
            Lines lines = new Lines(in);
            long left = count;
            while (left > 0 && lines.skip(Long.MAX_VALUE)) {
                left--;
            }
            return lines.offset();
        }
    }

    /** One character a byte. */
    private static String start(FileStore store, StoredFile file, long offset) throws IOException {
        try (InputStream in = file.open(store, offset)) {
            return new String(in.readNBytes(FIRST_BYTES), ISO_8859_1);
        }
    }
}
