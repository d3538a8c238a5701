package io.tombolo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tombolo.testing.Processes;
import io.tombolo.testing.Release;
import io.tombolo.testing.Tombolo.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types each walk-through's commands into one shell, and expects the standard output that the page shows. */
class WalkthroughsIT {
    private static final Path PAGES = Processes.HOME.resolve("docs/walkthroughs");
    private static final String PROMPT = "$ ";

    @TempDir
    Path folder;

    static String[] pages() {
        return PAGES.toFile().list();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsWhatItsCommandsPrint(String page) throws Exception {
        String markdown = Files.readString(PAGES.resolve(page));
        assumeTrue(
                !markdown.contains("kcat")
                        || Boolean.getBoolean("tombolo.graphs.required")
                        || Processes.run(Processes.command("sh", "-c", "command -v kcat"))
                                        .status()
                                == 0,
                "kcat is not installed");
        StringBuilder script = new StringBuilder("set -eo pipefail\n");
        StringBuilder shown = new StringBuilder();
        for (Iterator<String> lines = consoleLines(markdown); lines.hasNext(); ) {
            String line = lines.next();
            shown.append(line).append('\n');
            if (line.startsWith(PROMPT)) {
                // The shell repeats each command, so output cannot pass under the wrong one.
                script.append("echo '").append(line.replace("'", "'\\''")).append("'\n");
                script.append(line.substring(PROMPT.length())).append('\n');
                for (String text = ""; line.endsWith("<<'END'") && !text.equals("END"); ) {
                    text = lines.next();
                    script.append(text).append('\n');
                }
            }
        }

        Outcome outcome = Processes.run(
                Release.command("bash", "-c", "trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n" + script)
                        .directory(folder.toFile()));

        assertThat(outcome.out()).as(outcome.err()).contains("$ tombolo ").isEqualTo(shown.toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    private static Iterator<String> consoleLines(String markdown) {
        return Pattern.compile("```console\n(.*?)```", Pattern.DOTALL)
                .matcher(markdown)
                .results()
                .flatMap(block -> block.group(1).lines())
                .iterator();
    }
}
