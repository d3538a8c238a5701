package io.tombolo.formats;

import io.tombolo.formats.bytes.Encoding;
import io.tombolo.formats.bytes.Packing;
import io.tombolo.formats.bytes.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/**
 * An input file. Offsets count the bytes of its text, unpacked and in UTF-8. {@link Head#read} finds out how it is packed and encoded.
 *
 * @param shown its name in messages
 * @param size its stored size
 */
public record StoredFile(String shown, String path, long size, Packing packing, Encoding encoding)
        implements Serializable {

    StoredFile as(Packing packed, Encoding encoded) {
        return new StoredFile(shown, path, size, packed, encoded);
    }

    /** Whether offsets in its text are stored offsets too, so that reading can start anywhere. */
    public boolean canSplit() {
        return packing == Packing.NONE && encoding.isUtf8();
    }

    /** What a summary of the file starts with, such as {@code "gzip, UTF-16LE, "}. Empty for plain UTF-8. */
    public String describe() {

        return (packing == Packing.NONE ? "" : packing.word() + ", ")
                + (encoding.isUtf8() ? "" : encoding.describe() + ", ");
    }

    public InputStream open(FileStore store, long offset) throws IOException {
        return open(store, offset, new Progress(0, null));
    }

    public InputStream open(FileStore store, long offset, Progress progress) throws IOException {
        if (canSplit()) {
            return progress.watch(store.open(path, offset));
        }
        InputStream text = progress.watch(store.open(path, 0));
        try {
            text = packing.unpack(text, this);
            text = encoding.isUtf8() ? text : Transcoder.open(text, encoding);
            text.skipNBytes(offset);
            return text;
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    public BadInputException error(String problemAndCure) {
        return new BadInputException(shown + " " + problemAndCure);
    }

    public BadInputException error(long line, String problemAndCure) {
        return new BadInputException(shown + ", line " + line + ": " + problemAndCure);
    }
}
