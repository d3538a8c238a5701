package io.tombolo;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Processes;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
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

    private Outcome launch(String javaOptions) throws Exception {
        ProcessBuilder command = Processes.command(home.resolve("tombolo"), "bridges", "my *.csv");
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
