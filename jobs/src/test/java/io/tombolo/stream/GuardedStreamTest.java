package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Edge;
import io.tombolo.testing.IdentityOracle;
import io.tombolo.testing.Oracle;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardedStreamTest {
    @TempDir
    Path state;

    private final Random random = new Random(1);
    private final Map<Integer, List<String>> table = new HashMap<>();
    private long sent;

    @Test
    void guardsStayExactThroughKillsRescalingAndChangedOptions() throws Exception {
        try (Trial trial = new Trial("guarded", state);
                KafkaProducer<String, String> producer = trial.newProducer()) {
            trial.published.clockMakesEpochs = true;
            for (int run = 0; run < 3; run++) {
                long limit = 3 + 2L * run;
                String ignored = "" + run;
                churn(producer);
                trial.start(
                        "--records",
                        "rows",
                        "--ids",
                        "a,b,c",
                        "--max-degree",
                        limit,
                        "--ignore",
                        ignored,
                        "--parallelism",
                        1 + (run + 1) % 3);
                for (int batch = 0; batch < 2; batch++) {
                    churn(producer);
                    trial.await(sent);
                    List<Edge> edges = IdentityOracle.withoutHubs(
                            IdentityOracle.linked(table.values(), id -> id.endsWith(":" + ignored)), limit);
                    assertThat(trial.published.components()).isEqualTo(Oracle.components(edges));
                    assertThat(trial.published.bridges()).hasSameElementsAs(Oracle.bridgeEnds(edges, false));
                }
                if (run == 0) {
                    trial.cancel();
                } else {
                    trial.stop();
                }
            }
        }
    }

    @Test
    void aListGivenAtAResumeMendsABadMergeOfUpdates() throws Exception {
        try (Trial trial = new Trial("mended", state);
                KafkaProducer<String, String> producer = trial.newProducer()) {
            trial.published.clockMakesEpochs = true;
            producer.send(new ProducerRecord<>(
                            "mended",
                            "{\"id\":1,\"mail\":\"None\",\"phone\":5}\n{\"id\":2,\"mail\":\"None\",\"phone\":null}"))
                    .get();
            trial.start("--ids", "id,mail,phone", "--parallelism", 2);
            trial.await(2);
            assertThat(trial.published.figure("components")).isOne();
            trial.awaitThat(() -> trial.errors().contains("Resume with --ignore 'None'"));
            trial.stop();
            trial.start("--ids", "id,mail,phone", "--ignore", "None", "--parallelism", 1);
            trial.awaitThat(() -> trial.published.figure("components") == 2);
            assertThat(trial.published.components())
                    .containsExactlyInAnyOrder("id:1,id:1", "phone:5,id:1", "id:2,id:2");
        }
    }

    private void churn(KafkaProducer<String, String> producer) {
        for (int change = 0; change < 25; change++, sent++) {
            int key = random.nextInt(30);
            List<String> ids = Stream.of("a:", "b:", "c:")
                    .filter(field -> random.nextInt(3) > 0)
                    .map(field -> field + random.nextInt(1 + random.nextInt(20)))
                    .toList();
            table.put(key, ids);
            String row = ids.stream()
                    .map(id -> id.replaceFirst("(.):", "\"$1\":"))
                    .collect(Collectors.joining(",", "{", "}"));
            var unused = producer.send(new ProducerRecord<>("guarded", "" + key, ids.isEmpty() ? null : row));
        }
        producer.flush();
    }
}
