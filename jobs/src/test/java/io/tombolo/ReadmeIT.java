package io.tombolo;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Processes;
import io.tombolo.testing.Release;
import io.tombolo.testing.Tombolo.Outcome;
import io.tombolo.testing.Walkthrough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands in a folder whose {@code ./tombolo} leads to the unpacked release. */
class ReadmeIT {
    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private String readme;
    private Path launcher;

    @BeforeEach
    void linkTheLauncher() throws Exception {
        readme = Files.readString(Processes.HOME.resolve("README.md"));
        launcher = Files.createSymbolicLink(
                folder.resolve("tombolo"), Release.home().resolve("bin/tombolo"));
    }

    @AfterEach
    void removeTheLink() throws IOException {
        Files.delete(launcher);
    }

    @Test
    void theFirstCommandTellsTheDemosStoryAndLeavesNothing() throws Exception {
        ProcessBuilder command =
                Release.command("bash", "-c", plainCommands().get(0)).directory(folder.toFile());
        command.environment().put("TMPDIR", temporary.toString());

        Outcome demo = Processes.run(command);

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains("""
                Cut Inverness - Kirkwall
                  in component "Fair Isle": Fair Isle, Kirkwall, Lerwick
                  no longer a bridge: Inverness - Kirkwall
                  now 11 places, 11 links, 2 components, 4 bridges
                """);
        assertThat(folder.toFile().list()).containsExactly("tombolo");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theSecondIsWhatCiRuns() {
        assertThat(plainCommands()).hasSize(2);
        assertThat(Processes.HOME.resolve(".ci/run"))
                .content()
                .contains("\n" + plainCommands().get(1) + " ");
    }

    @Test
    void theOthersPrintWhatItShows() throws Exception {
        Walkthrough.check(readme, Release.command("bash").directory(folder.toFile()));
    }

    /** Those that the page shows without their output. */
    private List<String> plainCommands() {
        return Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(readme)
                .results()
                .flatMap(block -> block.group(1).lines())
                .map(line -> line.replaceFirst(" +#.*", ""))
                .toList();
    }
}
