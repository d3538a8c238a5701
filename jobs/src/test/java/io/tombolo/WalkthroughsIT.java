package io.tombolo;

import io.tombolo.testing.Processes;
import io.tombolo.testing.Programs;
import io.tombolo.testing.Release;
import io.tombolo.testing.Walkthrough;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each walk-through against the unpacked release. */
class WalkthroughsIT {
    private static final Path PAGES = Processes.HOME.resolve("docs/walkthroughs");

    @TempDir
    Path folder;

    static String[] pages() {
        // That page needs the checkout, so the module examples/postgres runs it.
        return PAGES.toFile().list((parent, page) -> !page.equals("postgres.md"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsWhatItsCommandsPrint(String page) throws Exception {
        String markdown = Files.readString(PAGES.resolve(page));
        for (String program : List.of("kcat", "curl")) {
            if (markdown.contains(program)) {
                Programs.find(program);
            }
        }
        Walkthrough.check(markdown, Release.command("bash").directory(folder.toFile()));
    }
}
