package io.tombolo.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Option<String> CLIENT = Option.pairs("client", "Settings of a client.");
    private static final Option<Duration> PAUSE = Option.of("pause", Type.duration(), "How long to wait.");
    private static final List<Option<?>> OPTIONS = List.of(
            EngineOptions.PARALLELISM,
            EngineOptions.SPACE,
            EngineOptions.SEED,
            EngineOptions.CLUSTER,
            EngineOptions.ALGORITHM,
            InputOptions.SOURCE,
            InputOptions.HEADER,
            CLIENT,
            PAUSE);

    @TempDir
    Path folder;

    @Test
    void flagsBeatDefinitionsWhichBeatTheFile() throws IOException {
        Settings settings = resolve(
                "parallelism: 1\nspace: 10\ntombolo:\n  seed: 100\n",
                Map.of("parallelism", "2", "tombolo.space", "20"),
                Map.of("parallelism", "3"));
        assertThat(settings.get(EngineOptions.PARALLELISM)).isEqualTo(3);
        assertThat(settings.get(EngineOptions.SPACE)).isEqualTo(20);
        assertThat(settings.get(EngineOptions.SEED)).isEqualTo(100);
        assertThat(settings.flink()).isEmpty();
    }

    @Test
    void anUnsetOptionHasItsDefaultOrIsAskedFor() throws IOException {
        Settings settings = resolve("# nothing yet\n", Map.of(), Map.of());
        assertThat(settings.get(EngineOptions.ALGORITHM)).isEqualTo("auto");
        assertThat(settings.find(InputOptions.HEADER)).isEmpty();
        assertThatThrownBy(() -> settings.get(PAUSE)).hasMessage("--pause TIME is missing. How long to wait.");
    }

    @Test
    void otherKeysGoToFlinkAndPairsToTheirOption() throws IOException {
        Settings settings = resolve(
                "rest:\n  port: 8081\nio.tmp.dirs: [a, b]\nclient:\n  acks: all\n  linger.ms: 1\nsource: 007\n",
                Map.of("pipeline.name", "x", "client.linger.ms", "2"),
                Map.of());
        assertThat(settings.flink()).isEqualTo(Map.of("rest.port", "8081", "io.tmp.dirs", "a;b", "pipeline.name", "x"));
        assertThat(settings.pairs(CLIENT)).isEqualTo(Map.of("acks", "all", "linger.ms", "2"));
        assertThat(settings.get(InputOptions.SOURCE)).isEqualTo("007");
    }

    @Test
    void onlyAFileMayHoldAnotherCommandsOptions() throws IOException {
        assertThat(resolve("overwrite: true\n", Map.of(), Map.of()).get(BatchOptions.OVERWRITE))
                .isFalse();
        assertThatThrownBy(() -> resolve("", Map.of("overwrite", "true"), Map.of()))
                .hasMessageStartingWith("-D overwrite is no option");
    }

    @Test
    void readsTimesAndAddresses() throws IOException {
        Settings settings = resolve("", Map.of(), Map.of("pause", "1.5s", "cluster", "[::1]:80"));
        assertThat(settings.get(PAUSE)).isEqualTo(Duration.ofMillis(1500));
        assertThat(settings.get(EngineOptions.CLUSTER)).isEqualTo(new Address("[::1]", 80));
    }

    @ParameterizedTest
    @CsvSource({
        "space,1",
        "space,many",
        "parallelism,0",
        "parallelism,4294967297",
        "seed,1.5",
        "algorithm,fast",
        "pause,5",
        "pause,0s",
        "cluster,localhost",
        "cluster,localhost:70000",
        "header,maybe",
        "source,''"
    })
    void refusesAWrongValue(String name, String value) {
        assertThatThrownBy(() -> resolve("", Map.of(), Map.of(name, value)))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("--" + name + " must be ")
                .hasMessageEndingWith("not '" + value + "'.");
    }

    @ParameterizedTest
    @CsvSource({"space: 1", "spase: 5", "tombolo.rest.port: 5", "a: b: secret", "a.b: [[secret]]", "a: &x {b: *x}"})
    void namesTheLineOfAMistakeInTheFile(String line) {
        assertThatThrownBy(() -> resolve("seed: 1\n" + line + "\n", Map.of(), Map.of()))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("settings.yaml, line 2: ")
                .hasMessageNotContaining("secret");
    }

    private Settings resolve(String yaml, Map<String, String> definitions, Map<String, String> flags)
            throws IOException {
        Path file = Files.writeString(folder.resolve("settings.yaml"), yaml);
        return Settings.resolve(OPTIONS, BatchOptions.RESULTS, file, definitions, flags);
    }
}
