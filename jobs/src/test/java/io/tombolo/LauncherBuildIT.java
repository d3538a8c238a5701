package io.tombolo;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Processes;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds and how it calls Java, on a copy of it with scripts in place of mvn and java. */
class LauncherBuildIT {
    @TempDir
    Path folder;

    private Path home;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        home = Files.createDirectory(folder.resolve("a checkout"));
        Files.copy(Processes.LAUNCHER, home.resolve("tombolo"), COPY_ATTRIBUTES);
        source = Files.createFile(
                Files.createDirectories(home.resolve("state/src/main")).resolve("A.java"));
        script("mvn", """
                echo build >>builds; echo noise; sleep 0.3
                mkdir -p jobs/target/lib; touch jobs/target/tombolo-job.jar
                test ! -e broken""");
        script("java", "printf '%s\\n' \"$@\"");
    }

    @Test
    void buildsOnlyWhenSourcesChange() throws Exception {
        assertThat(launch("").out()).doesNotContain("noise", "building");
        assertThat(launch("").err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
        Files.writeString(source, "edited");
        launch("");
        assertThat(builds()).isEqualTo(2);
        Files.delete(source);
        launch("");
        launch("");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        FutureTask<Outcome> other = new FutureTask<>(() -> launch(""));
        new Thread(other).start();
        assertThat(launch("").status()).isZero();
        assertThat(other.get().status()).isZero();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void neverRunsWhatAFailedBuildLeft() throws Exception {
        Path broken = Files.createFile(home.resolve("broken"));
        Outcome outcome = launch("");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("the build failed");
        Files.delete(broken);
        assertThat(launch("").status()).isZero();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void passesOnOptionsAndArgumentsAsGiven() throws Exception {
        assertThat(launch("").out()).contains("UseParallelGC").doesNotContain("lib/broker");
        assertThat(launch("-Xmx1g -XX:+UseG1GC").out())
                .contains("\n-Xmx1g\n-XX:+UseG1GC\n")
                .doesNotContain("UseParallelGC")
                .endsWith("\nbridges\nmy *.csv\n");
    }

    @Test
    void aReleaseNeverBuildsAndKeepsItsClassesInTheUsersCache() throws Exception {
        Path launcher = Files.move(
                home.resolve("tombolo"),
                Files.createDirectory(home.resolve("bin")).resolve("tombolo"));
        Path jar = Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("tombolo-job.jar"));
        script("java", "echo \"$*\" >>'" + folder.resolve("calls") + "'");

        launch(launcher, "");
        launch(launcher, "");
        assertThat(dumps()).hasSize(1).allMatch(call -> call.contains(folder + "/cache/tombolo/"));

        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        launch(launcher, "");
        assertThat(dumps()).as("after an older release replaced it").hasSize(2);
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactlyInAnyOrder(launcher, jar, source);
        }
    }

    private List<String> dumps() throws IOException {
        return Files.readAllLines(folder.resolve("calls")).stream()
                .filter(call -> call.contains("-Xshare:dump"))
                .toList();
    }

    private Outcome launch(String javaOptions) throws Exception {
        return launch(home.resolve("tombolo"), javaOptions);
    }

    private Outcome launch(Path launcher, String javaOptions) throws Exception {
        ProcessBuilder command = Processes.command(launcher, "bridges", "my *.csv");
        command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        command.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        command.environment().put("JAVA_HOME", folder.toString());
        command.environment().put("JAVA_OPTS", javaOptions);
        return Processes.run(command);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }
}
