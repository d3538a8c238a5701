package io.tombolo;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.cli.Command;
import io.tombolo.testing.Processes;
import io.tombolo.testing.Release;
import io.tombolo.testing.Tombolo.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked. The walk-throughs run on it too. */
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void runsThroughALinkWithNowhereToWrite() throws Exception {
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), Release.home().resolve("bin/tombolo"));
        Path edges = Files.writeString(folder.resolve("edges.csv"), "source,target\na,b\n");
        ProcessBuilder command = Processes.command(link, "bridges", "edges.csv").directory(folder.toFile());
        // Not even root can make a folder inside a file.
        command.environment().put("XDG_CACHE_HOME", edges.toString());

        Outcome outcome = Processes.run(command);

        assertThat(outcome.out()).as(outcome.err()).isEqualTo("source,target,source_side,target_side\na,b,1,1\n");
        assertThat(outcome.err()).doesNotContain("tombolo:", "mkdir");
        assertThat(Processes.run(Processes.command("find", Release.home(), "-type", "f", "-newer", edges))
                        .out())
                .isEmpty();
        assertThat(Processes.run(Processes.command(link, "--version")).out())
                .isEqualTo("tombolo " + Release.VERSION + "\n");
        Files.delete(link);
    }

    @Test
    void givesTheLicenceOfAllThatItBundles() throws Exception {
        Path home = Release.home();
        String listed = Files.readString(home.resolve("THIRD-PARTY.txt"));

        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("NOTICE")).content().contains("THIRD-PARTY.txt");
        assertThat(listed).contains(":picocli:", ":kafka-clients:").doesNotContain("junit", "jgrapht");
        assertThat(home.resolve("licenses")).isDirectoryRecursivelyContaining("glob:**/jackson-core-*/META-INF/NOTICE");
        for (String jars : List.of("lib/flink", "lib/broker")) {
            assertThat(home.resolve(jars).toFile().list())
                    .isNotEmpty()
                    .allMatch(jar -> jar.startsWith("tombolo-")
                            || listed.replace(':', '-').contains(jar.replaceAll("\\.jar$", " ")));
        }
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() throws Exception {
        assertThat(complete("''"))
                .containsAll(Commands.all().stream().map(Command::name).toList());
        assertThat(complete("bridges --multi")).containsExactly("--multigraph");
        assertThat(complete("bridges --no-h")).containsExactly("--no-header");
        assertThat(complete("components --algorithm b")).containsExactly("boruvka");
        assertThat(complete("generate r")).containsExactly("rmat", "road");
        assertThat(complete("bridges b"))
                .as("left to the shell, as a file name")
                .containsExactly("");
    }

    private static List<String> complete(String words) throws Exception {
        String script = """
source "$0"
COMP_WORDS=(./tombolo %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                $(complete -p tombolo | sed 's/.*-F //; s/ .*//') tombolo "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
printf '%%s\\n' "${COMPREPLY[@]}"
""".formatted(words);
        return Processes.run(
                        Processes.command("bash", "-c", script, Release.home().resolve("completion.sh")))
                .out()
                .lines()
                .toList();
    }
}
