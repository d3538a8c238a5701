package io.tombolo.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/**
 * An input file. Offsets count the bytes of its text, after unpacking.
 *
 * @param shown its name in messages
 * @param size its stored size
 */
record StoredFile(String shown, String path, long size, boolean gzip) implements Serializable {
    StoredFile asGzip() {
        return new StoredFile(shown, path, size, true);
    }

    InputStream open(FileStore store, long offset) throws IOException {
        return open(store, offset, new Progress(0, null));
    }

    InputStream open(FileStore store, long offset, Progress progress) throws IOException {
        if (!gzip) {
            return progress.watch(store.open(path, offset));
        }
        InputStream stored = progress.watch(store.open(path, 0));
        try {
            InputStream text = Gunzip.open(stored, this);
            text.skipNBytes(offset);
            return text;
        } catch (IOException | RuntimeException e) {
            stored.close();
            throw e;
        }
    }

    BadInputException error(String problemAndCure) {
        return new BadInputException(shown + " " + problemAndCure);
    }

    BadInputException error(long line, String problemAndCure) {
        return new BadInputException(shown + ", line " + line + ": " + problemAndCure);
    }
}
