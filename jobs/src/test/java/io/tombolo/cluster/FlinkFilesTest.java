package io.tombolo.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.config.UsageException;
import io.tombolo.formats.FileStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.FileSystemFactory;
import org.apache.flink.core.fs.local.LocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlinkFilesTest {
    private final FileStore files = new FlinkFiles();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "file://", "disk://"})
    void writesMovesReadsAndDeletes(String scheme) throws IOException {
        String inner = scheme + folder + "/a b/c";
        assertThat(files.status(inner)).isNull();
        files.mkdirs(inner);
        try (OutputStream out = files.create(inner + "/first")) {
            out.write("0123456789".getBytes(UTF_8));
        }
        files.rename(inner + "/first", inner + "/second");
        FileStore.Entry file = files.status(inner + "/second");
        assertThat(files.list(inner)).containsExactly(file);
        assertThat(file.size()).isEqualTo(10);
        try (InputStream in = files.open(file.path(), 7)) {
            assertThat(in).hasContent("789");
        }
        assertThatThrownBy(() -> files.rename(inner + "/first", inner + "/third"))
                .isInstanceOf(IOException.class);
        files.delete(scheme + folder + "/a b");
        files.delete(scheme + folder + "/a b");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void deletesALinkAndNotWhatItLeadsTo() throws IOException {
        Path kept =
                Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("kept"), "x");
        Path old = Files.createDirectory(folder.resolve("old"));
        Files.createSymbolicLink(old.resolve("link"), kept.getParent());
        files.delete(old.toString());
        assertThat(old).doesNotExist();
        assertThat(kept).exists();
    }

    @Test
    void aLocalNameIsNoUri() throws IOException {
        Path odd = Files.writeString(folder.toRealPath().resolve("12:30 a\\b%20#?.csv"), "x");
        assertThat(files.status(odd.toString())).isEqualTo(new FileStore.Entry(odd.toString(), false, 1));
    }

    @Test
    void refusesAnUnknownScheme() {
        assertThatThrownBy(() -> files.status("nowhere:///edges.csv"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("nowhere://");
    }

    /** Flink's local file system under another scheme, so that it is reached the way an object store is. */
    public static final class Disk extends LocalFileSystem implements FileSystemFactory {
        @Override
        public String getScheme() {
            return "disk";
        }

        @Override
        public FileSystem create(URI uri) {
            return this;
        }

        @Override
        public URI getUri() {
            return URI.create("disk:///");
        }
    }
}
