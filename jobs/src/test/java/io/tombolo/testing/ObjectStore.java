package io.tombolo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.flink.core.fs.BlockLocation;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FSDataOutputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.FileSystemFactory;
import org.apache.flink.core.fs.Path;
import org.apache.flink.runtime.state.memory.ByteStreamStateHandle;

/**
 * A file system in memory that behaves as an object store: a folder is only a prefix of keys, an object appears when it
 * is closed, and no folder can be renamed. In {@code store://copying/} a file's rename is a copy and a delete, in {@code
 * store://refusing/} it returns false, and in any other bucket it is unsupported.
 */
public final class ObjectStore extends FileSystem implements FileSystemFactory {
    private static final NavigableMap<String, byte[]> OBJECTS = new ConcurrentSkipListMap<>();

    private URI bucket = URI.create("store://none");

    public static void put(String key, String text) {
        OBJECTS.put(key, text.getBytes(UTF_8));
    }

    /** The objects below a folder, by their paths within it. */
    public static Map<String, String> below(String folder) {
        Map<String, String> texts = new TreeMap<>();
        objectsBelow(folder)
                .forEach((key, bytes) -> texts.put(key.substring(folder.length() + 1), new String(bytes, UTF_8)));
        return texts;
    }

    @Override
    public String getScheme() {
        return "store";
    }

    @Override
    public FileSystem create(URI uri) {
        ObjectStore store = new ObjectStore();
        store.bucket = URI.create("store://" + uri.getAuthority());
        return store;
    }

    @Override
    public FSDataOutputStream create(Path path, WriteMode mode) {
        ByteArrayOutputStream upload = new ByteArrayOutputStream();
        return new FSDataOutputStream() {
            @Override
            public void write(int value) {
                upload.write(value);
            }

            @Override
            public long getPos() {
                return upload.size();
            }

            @Override
            public void flush() {}

            @Override
            public void sync() {}

            @Override
            public void close() {
                OBJECTS.put(path.toString(), upload.toByteArray());
            }
        };
    }

    @Override
    public URI getUri() {
        return bucket;
    }

    @Override
    public Path getWorkingDirectory() {
        return new Path(bucket);
    }

    @Override
    public Path getHomeDirectory() {
        return new Path(bucket);
    }

    @Override
    public boolean isDistributedFS() {
        return true;
    }

    @Override
    public FileStatus getFileStatus(Path path) throws FileNotFoundException {
        byte[] bytes = OBJECTS.get(path.toString());
        if (bytes == null && objectsBelow(path.toString()).isEmpty()) {
            throw new FileNotFoundException(path.toString());
        }
        return new Status(path, bytes == null, bytes == null ? 0 : bytes.length);
    }

    @Override
    public FileStatus[] listStatus(Path folder) throws FileNotFoundException {
        if (!getFileStatus(folder).isDir()) {
            return new FileStatus[] {getFileStatus(folder)};
        }
        Map<String, FileStatus> children = new TreeMap<>();
        objectsBelow(folder.toString()).forEach((key, bytes) -> {
            String[] names = key.substring(folder.toString().length() + 1).split("/", 2);
            children.put(
                    names[0],
                    new Status(new Path(folder, names[0]), names.length > 1, names.length > 1 ? 0 : bytes.length));
        });
        return children.values().toArray(FileStatus[]::new);
    }

    @Override
    public BlockLocation[] getFileBlockLocations(FileStatus file, long start, long length) {
        return new BlockLocation[0];
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        return open(path);
    }

    @Override
    public FSDataInputStream open(Path path) throws IOException {
        byte[] bytes = OBJECTS.get(path.toString());
        if (bytes == null) {
            throw new FileNotFoundException(path.toString());
        }
        return new ByteStreamStateHandle(path.toString(), bytes).openInputStream();
    }

    @Override
    public boolean delete(Path path, boolean recursive) {
        Map<String, byte[]> inside = objectsBelow(path.toString());
        if (recursive && !inside.isEmpty()) {
            inside.clear();
            return true;
        }
        return OBJECTS.remove(path.toString()) != null;
    }

    @Override
    public boolean mkdirs(Path folder) {
        return true;
    }

    @Override
    public boolean rename(Path from, Path to) {
        if (bucket.getAuthority().equals("refusing")) {
            return false;
        }
        if (!bucket.getAuthority().equals("copying") || !OBJECTS.containsKey(from.toString())) {
            throw new UnsupportedOperationException("rename " + from);
        }
        OBJECTS.put(to.toString(), OBJECTS.get(from.toString()));
        return delete(from, false);
    }

    private static Map<String, byte[]> objectsBelow(String folder) {
        return OBJECTS.subMap(folder + "/", folder + (char) ('/' + 1));
    }

    private record Status(Path getPath, boolean isDir, long getLen) implements FileStatus {
        @Override
        public long getBlockSize() {
            return getLen;
        }

        @Override
        public short getReplication() {
            return 1;
        }

        @Override
        public long getModificationTime() {
            return 0;
        }

        @Override
        public long getAccessTime() {
            return 0;
        }
    }
}
