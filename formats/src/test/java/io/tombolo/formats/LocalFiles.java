package io.tombolo.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The local disk as a store. */
class LocalFiles implements FileStore {
    private static final long serialVersionUID = 1;

    @Override
    public Entry status(String path) throws IOException {
        Path file = Path.of(path).toAbsolutePath().normalize();
        return Files.exists(file) ? new Entry(file.toString(), Files.isDirectory(file), Files.size(file)) : null;
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> children = Files.list(Path.of(folder))) {
            for (Path child : children.toList()) {
                entries.add(status(child.toString()));
            }
        }
        return entries;
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        return Channels.newInputStream(Files.newByteChannel(Path.of(path)).position(offset));
    }

    @Override
    public OutputStream create(String path) throws IOException {
        return Files.newOutputStream(Path.of(path));
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Files.move(Path.of(from), Path.of(to));
    }

    @Override
    public void delete(String path) throws IOException {
        if (Files.isDirectory(Path.of(path))) {
            for (Entry child : list(path)) {
                delete(child.path());
            }
        }
        Files.deleteIfExists(Path.of(path));
    }

    @Override
    public void mkdirs(String folder) throws IOException {
        Files.createDirectories(Path.of(folder));
    }
}
