package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Continuous mode as a user starts and stops it. */
class StreamProcessIT {
    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aStreamSurvivesAKillAndStopsOnEitherSignal() throws Exception {
        Process broker = start("broker", "--port", 0, "--data", "data");
        String bootstrap = broker.inputReader().readLine().replaceAll(".* ", "");
        try (Published published = new Published(bootstrap, "edges")) {
            int updates = 0;
            for (String signal : List.of("KILL", "INT", "TERM")) {
                Process stream =
                        start("stream", "--bootstrap", bootstrap, "--topic", "edges", "--state-dir", "my state");
                Files.writeString(folder.resolve("edge.csv"), "source,target\n" + updates + "," + (updates + 1) + "\n");
                updates++;
                assertThat(Processes.run(tombolo("send", "--bootstrap", bootstrap, "--topic", "edges", "edge.csv"))
                                .status())
                        .isZero();
                while (published.figure("updates") < updates && stream.isAlive()) {
                    published.readEpochs();
                }
                assertThat(published.bridges()).hasSize(updates);
                Processes.run(Processes.command("sh", "-c", "kill -" + signal + " " + stream.pid()));
                if (!signal.equals("KILL")) {
                    assertThat(Path.of(stream.inputReader().readLine(), "_metadata"))
                            .exists();
                }
                assertThat(stream.waitFor()).isEqualTo(signal.equals("KILL") ? 128 + 9 : 0);
            }
            published.readAll();
            assertThat(published.figure("epoch")).isEqualTo(3);
        }
        broker.destroy();
        assertThat(broker.waitFor()).isZero();
    }

    private Process start(Object... arguments) throws IOException {
        // As a script starts its background commands: with SIGINT ignored.
        ProcessBuilder command = tombolo(arguments);
        if (OS.LINUX.isCurrentOs()) {
            command.command(
                    Stream.concat(Stream.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh"), command.command().stream())
                            .toList());
        }
        Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        started.add(process);
        return process;
    }

    private ProcessBuilder tombolo(Object... arguments) {
        ProcessBuilder command = Processes.command(arguments).directory(folder.toFile());
        command.command(Stream.concat(Stream.of(Processes.LAUNCHER.toString()), command.command().stream())
                .toList());
        command.environment().put("TMPDIR", temporary.toString());
        return command;
    }
}
