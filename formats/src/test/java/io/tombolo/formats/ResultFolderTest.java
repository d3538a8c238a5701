package io.tombolo.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.formats.results.Column;
import io.tombolo.formats.results.OutputFormat;
import io.tombolo.formats.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final FileStore STORE = Reading.STORE;

    @TempDir
    Path folder;

    @Test
    void partsAppearOnlyWhenPublished() throws IOException {
        ResultFolder result = written(folder, false);
        assertThat(names()).singleElement().asString().startsWith(".");
        result.publish(STORE);
        assertThat(names()).containsExactly("part-00000.csv", "part-00001.csv");
        assertThat(folder.resolve("part-00001.csv")).hasContent("vertex\n");
    }

    @Test
    void oldContentStaysUntilTheNewIsPublished() throws IOException {
        Path old = Files.writeString(folder.resolve("part-00000.csv"), "old");
        Files.writeString(folder.resolve("part-00007.csv"), "old");
        assertThatThrownBy(() -> written(folder, false)).hasMessageContaining("--overwrite");

        written(folder, true).abandon(STORE);
        assertThat(names()).containsExactly("part-00000.csv", "part-00007.csv");

        ResultFolder result = written(folder, true);
        assertThat(old).hasContent("old");
        result.publish(STORE);
        assertThat(names()).containsExactly("part-00000.csv", "part-00001.csv");
        assertThat(old).hasContent("vertex\n");
    }

    @Test
    void aFailureAtAnyMovePutsTheOldContentBack() throws IOException {
        Path old = Files.writeString(folder.resolve("part-00000.csv"), "old");
        for (int move = 0; move < 3; move++) {
            ResultFolder result = written(folder, true);
            FileStore failing = new FailingRename(move);
            assertThatThrownBy(() -> result.publish(failing)).hasMessage("disk gone");
            result.abandon(STORE);
            assertThat(names()).containsExactly("part-00000.csv");
            assertThat(old).hasContent("old");
        }
    }

    @Test
    void abandoningRemovesAFolderThatWasMadeForTheResult() throws IOException {
        written(folder.resolve("out"), false).abandon(STORE);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatAKilledRunLeftDoesNotBlockTheNext() throws IOException {
        written(folder, false);
        written(folder, false).publish(STORE);
        assertThat(names()).containsExactly("part-00000.csv", "part-00001.csv");
    }

    @Test
    void refusesAFileAndAFolderThatHoldsAnInput() throws IOException {
        Path input =
                Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("e"), "1 2\n");
        List<String> inputs = List.of(input.toString());
        assertThatThrownBy(() -> ResultFolder.prepare(STORE, folder + "/in/..", true, inputs))
                .hasMessageContaining("holds the input");
        assertThatThrownBy(() -> ResultFolder.prepare(STORE, input.toString(), true, inputs))
                .hasMessageContaining("is not a folder");
        ResultFolder.prepare(STORE, folder + "/i", true, inputs).publish(STORE);
        assertThat(input).hasContent("1 2\n");
    }

    private static ResultFolder written(Path path, boolean overwrite) throws IOException {
        ResultFolder result = ResultFolder.prepare(STORE, path.toString(), overwrite, List.of());
        for (int task = 0; task < 2; task++) {
            OutputFormat.CSV
                    .open(
                            result.create(STORE, ResultFolder.partName(task, OutputFormat.CSV)),
                            List.of(new Column("vertex", Column.Type.ID)))
                    .close();
        }
        return result;
    }

    private List<String> names() throws IOException {
        return STORE.list(folder.toString()).stream()
                .map(FileStore.Entry::name)
                .sorted()
                .toList();
    }

    private static final class FailingRename extends LocalFiles {
        private static final long serialVersionUID = 1;
        private int left;

        FailingRename(int successes) {
            left = successes;
        }

        @Override
        public void rename(String from, String to) throws IOException {
            if (left-- == 0) {
                throw new IOException("disk gone");
            }
            super.rename(from, to);
        }
    }
}
