package io.tombolo.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.tombolo.testing.Processes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One life of a command of the launcher, with its output and its log in files. */
final class Launched {
    /** Less work at each start. */
    private static final String CHEAP_START = "-Xmx768m -XX:+UseSerialGC";

    final Process process;

    private final Path output;
    private final Thread copier;

    Launched(Path folder, String name, List<String> arguments) throws IOException {
        output = folder.resolve(name + ".out");
        ProcessBuilder command = new ProcessBuilder(Processes.LAUNCHER.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        command.command().addAll(arguments);
        command.command().add("--log-file=" + name + ".log");
        command.environment().put("TMPDIR", folder.toString());
        command.environment().merge("JAVA_OPTS", CHEAP_START, (given, more) -> given + " " + more);
        OutputStream file = Files.newOutputStream(output);
        process = command.start();
        // Through a pipe, so that a process whose disk is full can still say why it ends.
        copier = new Thread(() -> copyOutput(file), name);
        copier.start();
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    void assertAlive() throws IOException, InterruptedException {
        if (!process.isAlive()) {
            copier.join();
            fail("A process ended by itself, with status %d. %s says:%n%s", process.exitValue(), output, output());
        }
    }

    void kill() throws IOException, InterruptedException {
        assertAlive();
        end();
    }

    /** Sends SIGTERM, and expects a clean end. */
    void stop() throws IOException, InterruptedException {
        assertAlive();
        // Process.destroy would also close the pipe.
        process.toHandle().destroy();
        assertThat(process.waitFor(3, TimeUnit.MINUTES))
                .as("whether it stopped. %s says:%n%s", output, output())
                .isTrue();
        assertThat(process.exitValue()).as("%s says:%n%s", output, output()).isZero();
    }

    void end() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private void copyOutput(OutputStream file) {
        try (file) {
            process.getInputStream().transferTo(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
