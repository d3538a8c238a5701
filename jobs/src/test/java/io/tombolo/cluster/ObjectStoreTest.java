package io.tombolo.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.tombolo.formats.FileStore;
import io.tombolo.formats.results.ResultFolder;
import io.tombolo.testing.ObjectStore;
import io.tombolo.testing.Tombolo;
import io.tombolo.testing.Tombolo.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results in a store without folders or atomic renames. */
class ObjectStoreTest {
    private static final FileStore FILES = new FlinkFiles();
    private static final Map<String, String> NEW =
            Map.of("edges/part-00000.csv", "a\nb\n", "edges/part-00001.csv", "c\n", "summary.json", "{}");

    @ParameterizedTest
    @ValueSource(strings = {"copying", "refusing", "plain"})
    void aJobReadsFromItAndReplacesAResultInIt(String bucket) throws Exception {
        String root = "store://" + bucket + "/job";
        ObjectStore.put(root + "/in/edges.csv", "source,target\na,b\nb,c\nc,a\nc,d\n");
        ObjectStore.put(root + "/out/edges/part-00009.csv", "old");

        Outcome outcome = Tombolo.run("analyze", root + "/in", "-o", root + "/out", "--overwrite", "--parallelism", 1);

        assertThat(outcome.status()).as(outcome.err()).isZero();
        Map<String, String> result = ObjectStore.below(root + "/out");
        assertThat(result)
                .containsOnlyKeys(
                        "components/part-00000.csv",
                        "edges/part-00000.csv",
                        "vertices/part-00000.csv",
                        "report.html",
                        "summary.json");
        assertThat(result.get("edges/part-00000.csv")).hasLineCount(5);
    }

    @Test
    void aNewFolderHoldsTheResultOrNothing() throws IOException {
        String folder = "store://plain/new";
        write(ResultFolder.prepare(FILES, folder, false, List.of()), NEW).abandon(FILES);
        assertThat(ObjectStore.below(folder)).isEmpty();

        write(ResultFolder.prepare(FILES, folder + "/", false, List.of()), NEW).publish(FILES);
        assertThat(ObjectStore.below(folder)).isEqualTo(NEW);
        assertThatThrownBy(() -> ResultFolder.prepare(FILES, folder, false, List.of()))
                .hasMessageContaining("is not empty");
    }

    @Test
    void aTaskThatDiesAtAnyStepOfPublishingPublishesAgain() throws IOException {
        boolean died = true;
        for (int step = 0; died; step++) {
            String folder = "store://plain/death-" + step;
            ResultFolder result = write(ResultFolder.prepare(FILES, folder, false, List.of()), NEW);
            died = fails(result, step, new Error("killed"));

            Map<String, String> reordered = new HashMap<>(NEW);
            reordered.putAll(
                    Map.of("edges/part-00000.csv", "c\nb\n", "edges/part-00001.csv", "a\n", "summary.json", "{ }"));
            write(result, reordered).publish(FILES);

            assertThat(ObjectStore.below(folder)).as("step %d", step).isEqualTo(reordered);
        }
    }

    @Test
    void anotherJobsResultIsNotTakenForAnEarlierAttempt() throws IOException {
        String folder = "store://plain/rivals";
        ResultFolder slow = ResultFolder.prepare(FILES, folder, false, List.of());
        write(ResultFolder.prepare(FILES, folder, false, List.of()), Map.of("part-00000.csv", "a\n"))
                .publish(FILES);

        assertThatThrownBy(() -> write(slow, Map.of("part-00000.csv", "b\n")).publish(FILES))
                .hasMessageContaining("is not empty");
        slow.abandon(FILES);
        assertThat(ObjectStore.below(folder)).containsExactly(entry("part-00000.csv", "a\n"));
    }

    @Test
    void aFailureAtAnyStepLeavesTheOldResultOrTheNew() throws IOException {
        Map<String, String> old = Map.of("edges/part-00000.csv", "old", "notes/read.me", "old");
        boolean failed = true;
        for (int step = 0; failed; step++) {
            String folder = "store://plain/failure-" + step;
            old.forEach((name, text) -> ObjectStore.put(folder + "/" + name, text));
            ResultFolder result = write(ResultFolder.prepare(FILES, folder, true, List.of()), NEW);
            failed = fails(result, step, new IOException("throttled"));
            result.abandon(FILES);

            Map<String, String> visible = ObjectStore.below(folder);
            visible.keySet().removeIf(name -> name.startsWith("."));
            assertThat(visible).as("step %d", step).isIn(failed ? List.of(old, NEW) : List.of(NEW));
        }
    }

    /** Publishes through a store that throws at one of its writes and deletes. */
    private static boolean fails(ResultFolder result, int step, Throwable fault) {
        int[] steps = {0};
        FileStore faulty = (FileStore) Proxy.newProxyInstance(
                FileStore.class.getClassLoader(), new Class<?>[] {FileStore.class}, (proxy, method, arguments) -> {
                    if (method.getName().matches("create|delete") && steps[0]++ == step) {
                        throw fault;
                    }
                    try {
                        return method.invoke(FILES, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        Throwable thrown = catchThrowable(() -> result.publish(faulty));
        assertThat(thrown).isSameAs(steps[0] > step ? fault : null);
        return thrown != null;
    }

    private static ResultFolder write(ResultFolder result, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            try (OutputStream out = result.create(FILES, file.getKey())) {
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        return result;
    }
}
