package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A live script on the embedded cluster. {@code ClusterIT} runs it on a real one. */
class SqlIT {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void aScriptResumesAfterAKillAndRefusesTheStateOfAnother() throws Exception {
        try (ChurningScript script = new ChurningScript("embedded-sql", folder)) {
            script.start("--parallelism", "1");
            script.awaitRunning();
            script.churn();
            script.awaitAnswers();
            script.churn();
            script.kill();

            script.churn();
            script.start("--parallelism", "3");
            script.awaitAnswers();
            script.stop();
            assertThat(script.output()).contains("Resuming from", "/chk-");
            assertThat(Path.of(script.output().strip().replaceAll("(?s).*\n", ""), "_metadata"))
                    .exists();
        }

        Files.writeString(folder.resolve("other.sql"), """
                CREATE TABLE ticks (n INT) WITH ('connector' = 'datagen');
                SELECT * FROM ticks;
                """);
        Processes.run(Processes.command(Processes.LAUNCHER, "sql", "other.sql", "--state-dir", "state")
                        .directory(folder.toFile()))
                .assertRefused("made by other statements", "new --state-dir");
    }
}
