package io.tombolo.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.CompressionType;
import org.rocksdb.EnvOptions;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.IngestExternalFileOptions;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.SstFileWriter;

/**
 * Pages in RocksDB, for one thread at a time. Each batch becomes one SST file under keys that only ever grow. Files
 * therefore never overlap: nothing is compacted, a read opens one file, and a file is deleted with its last page.
 *
 * <pre>
 * key:   the page's number, 8 bytes, big-endian
 * value: its longs, little-endian
 * </pre>
 */
final class SpilledPages implements AutoCloseable {
    private static final int OPEN_FILES = 256;

    private final Path folder;
    private final Options options;
    private final LRUCache cache;
    private final RocksDB database;
    /** By their first key. */
    private final TreeMap<Long, SstFile> files = new TreeMap<>();

    private byte[] buffer = {};
    private long nextKey;

    private static final class SstFile {
        final long lastKey;
        int livePages;

        SstFile(long lastKey, int pages) {
            this.lastKey = lastKey;
            livePages = pages;
        }
    }

    private SpilledPages(Path folder, long cacheBytes) throws RocksDBException {
        cache = new LRUCache(cacheBytes);
        this.folder = folder;
        options = new Options()
                .setCreateIfMissing(true)
                .setCompressionType(CompressionType.NO_COMPRESSION)
                .setDisableAutoCompactions(true)
                .setMaxOpenFiles(OPEN_FILES)
                .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
                .setTableFormatConfig(
                        new BlockBasedTableConfig().setBlockCache(cache).setNoBlockCache(cacheBytes == 0));
        try {
            database = RocksDB.open(options, folder.toString());
        } catch (RocksDBException e) {
            options.close();
            cache.close();
            throw e;
        }
    }

    static SpilledPages open(Path parentFolder, long cacheBytes) {
        RocksDB.loadLibrary();
        try {
            return new SpilledPages(
                    Files.createTempDirectory(Files.createDirectories(parentFolder), "pages-"), cacheBytes);
        } catch (IOException | RocksDBException e) {
            throw failure(parentFolder, e);
        }
    }

    /** Stores pages under consecutive keys, and returns the first. */
    long write(List<long[]> pages) {
        long firstKey = nextKey;
        String file = folder.resolve("incoming-" + firstKey).toString();
        try (EnvOptions environment = new EnvOptions();
                SstFileWriter writer = new SstFileWriter(environment, options);
                IngestExternalFileOptions ingestion = new IngestExternalFileOptions()) {
            writer.open(file);
            for (long[] page : pages) {
                bufferFor(page.length).put(page);
                writer.put(encode(nextKey++), buffer);
            }
            writer.finish();
            database.ingestExternalFile(
                    List.of(file), ingestion.setMoveFiles(true).setWriteGlobalSeqno(false));
        } catch (RocksDBException e) {
            throw failure(folder, e);
        }
        files.put(firstKey, new SstFile(nextKey - 1, pages.size()));
        return firstKey;
    }

    long[] read(long key, int length) {
        LongBuffer words = bufferFor(length);
        try {
            if (database.get(encode(key), buffer) != buffer.length) {
                throw new IllegalStateException("page " + key + " is missing from " + folder);
            }
        } catch (RocksDBException e) {
            throw failure(folder, e);
        }
        long[] page = new long[length];
        words.get(page);
        return page;
    }

    void free(long key) {
        Map.Entry<Long, SstFile> file = requireNonNull(files.floorEntry(key));
        if (--file.getValue().livePages == 0) {
            List<byte[]> range = List.of(encode(file.getKey()), encode(file.getValue().lastKey));
            files.remove(file.getKey());
            try {
                database.deleteFilesInRanges(database.getDefaultColumnFamily(), range, true);
            } catch (RocksDBException e) {
                throw failure(folder, e);
            }
        }
    }

    @Override
    public void close() {
        database.close();
        options.close();
        cache.close();
        try (Stream<Path> contents = Files.list(folder)) {
            for (Path file : contents.toList()) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private LongBuffer bufferFor(int words) {
        if (buffer.length != Long.BYTES * words) {
            buffer = new byte[Long.BYTES * words];
        }
        return ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }

    private static byte[] encode(long key) {
        return ByteBuffer.allocate(Long.BYTES).putLong(key).array();
    }

    private static UncheckedIOException failure(Path folder, Exception cause) {
        String message = "cannot keep tables in " + folder + " (" + cause.getMessage()
                + "). Make room there, or name another folder with --work-dir.";
        return new UncheckedIOException(message, new IOException(cause));
    }
}
