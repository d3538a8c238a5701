package io.tombolo.cluster;

import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.UnsupportedFileSystemSchemeException;
import org.jspecify.annotations.Nullable;

/** Files by path or URI: a scheme chooses one of Flink's file systems, and anything else is on the local disk. */
public final class FlinkFiles implements FileStore {
    private static final long serialVersionUID = 1;
    private static final Pattern URI = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

    private final LocalFiles disk = new LocalFiles();

    /** The path on the local disk, if that is where a path or URI leads. */
    public static Optional<String> localPath(String path) {
        if (path.startsWith("file:/")) {
            return Optional.of(new Path(path).getPath());
        }
        return URI.matcher(path).lookingAt() ? Optional.empty() : Optional.of(path);
    }

    @Override
    public @Nullable Entry status(String path) throws IOException {
        Optional<String> local = localPath(path);
        if (local.isPresent()) {
            return disk.status(local.get());
        }
        try {
            return entry(system(path).getFileStatus(new Path(path)));
        } catch (FileNotFoundException absent) {
            return null;
        }
    }

    @Override
    public String target(String path) throws IOException {
        Optional<String> local = localPath(path);
        return local.isPresent() ? disk.target(local.get()) : path;
    }

    /** Text that changes whenever the file does. Where the file system cannot tell, it is never the same twice. */
    public String stamp(String path) throws IOException {
        Optional<String> local = localPath(path);
        if (local.isPresent()) {
            return disk.stamp(local.get());
        }
        FileStatus status = system(path).getFileStatus(new Path(path));
        return status.getModificationTime() > 0
                ? status.getLen() + " " + status.getModificationTime()
                : UUID.randomUUID().toString();
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        Optional<String> local = localPath(folder);
        if (local.isPresent()) {
            return disk.list(local.get());
        }
        FileStatus[] children = system(folder).listStatus(new Path(folder));
        check(children != null, "list " + folder);
        List<Entry> entries = new ArrayList<>();
        for (FileStatus child : children) {
            entries.add(entry(child));
        }
        return entries;
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        Optional<String> local = localPath(path);
        if (local.isPresent()) {
            return disk.open(local.get(), offset);
        }
        FSDataInputStream in = system(path).open(new Path(path));
        try {
            in.seek(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public OutputStream create(String path) throws IOException {
        Optional<String> local = localPath(path);
        return local.isPresent()
                ? disk.create(local.get())
                : system(path).create(new Path(path), FileSystem.WriteMode.OVERWRITE);
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Optional<String> local = localPath(from);
        if (local.isPresent()) {
            disk.rename(local.get(), localPath(to).orElseThrow());
        } else {
            check(system(from).rename(new Path(from), new Path(to)), "move " + from + " to " + to);
        }
    }

    @Override
    public void delete(String path) throws IOException {
        Optional<String> local = localPath(path);
        if (local.isPresent()) {
            disk.delete(local.get());
        } else {
            check(system(path).delete(new Path(path), true) || status(path) == null, "delete " + path);
        }
    }

    @Override
    public void mkdirs(String folder) throws IOException {
        Optional<String> local = localPath(folder);
        if (local.isPresent()) {
            disk.mkdirs(local.get());
        } else {
            check(system(folder).mkdirs(new Path(folder)), "make " + folder);
        }
    }

    private static FileSystem system(String uri) throws IOException {
        try {
            return new Path(uri).getFileSystem();
        } catch (UnsupportedFileSystemSchemeException e) {
            throw new UsageException("Flink has no file system here for " + uri.substring(0, uri.indexOf(':'))
                    + ":// paths. Use a local copy, or 'flink run' on a cluster that has that plugin.");
        }
    }

    private static Entry entry(FileStatus status) {
        return new Entry(status.getPath().toString(), status.isDir(), status.getLen());
    }

    private static void check(boolean succeeded, String action) throws IOException {
        if (!succeeded) {
            throw new IOException("could not " + action);
        }
    }
}
