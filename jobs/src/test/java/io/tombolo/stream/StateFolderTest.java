package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.flink.api.common.functions.DefaultOpenContext;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.metadata.CheckpointMetadata;
import org.apache.flink.streaming.util.MockStreamingRuntimeContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
    private static final String JOB = "0123456789abcdef".repeat(2);

    @TempDir
    Path root;

    @Test
    void onlyCheckpointsThatNobodyNamedOrNeedsAreDeleted() throws Exception {
        StateFolder folder = new StateFolder(root.toString());
        Path named = state("run-1/" + JOB + "/chk-4", 4);
        Path savepoint = state("run-2/savepoint-a", 8);
        Path spare = state("run-2/" + JOB + "/chk-7", 7);
        state("run-3/" + JOB + "/chk-9", 9);
        long run = folder.newRun(Optional.of(new SavedState(named.toString())));
        assertThat(folder.newest().orElseThrow().checkpointId()).isEqualTo(4);
        assertThat(folder.cleanUpBefore(run)).isFalse();
        assertThat(spare).exists();

        state("run-4/" + JOB + "/chk-5", 5);
        assertThat(folder.cleanUpBefore(run)).isTrue();
        assertThat(folder.newest().orElseThrow().checkpointId()).isEqualTo(5);
        assertThat(List.of(named, savepoint)).allMatch(Files::exists);
        assertThat(List.of(spare, root.resolve("run-3"))).noneMatch(Files::exists);
    }

    @Test
    void aJobThatOutlivesItsCommandHoldsTheFolderUntilItDies() throws Exception {
        StateFolder folder = new StateFolder(root.toString());
        Path heartbeat = root.resolve("heartbeat");
        FolderKeeper keeper = new FolderKeeper(folder, 1, true);
        keeper.setRuntimeContext(new MockStreamingRuntimeContext(1, 0));
        keeper.open(DefaultOpenContext.INSTANCE);
        try {
            while (!Files.exists(heartbeat) || Files.size(heartbeat) == 0) {
                Thread.sleep(10);
            }
            assertThatThrownBy(() -> FolderLock.take(folder, Optional.empty()))
                    .hasMessageContaining("Another job is running");
            String recovered =
                    keeper.getRuntimeContext().getJobInfo().getJobId().toString();
            FolderLock.take(folder, Optional.of(recovered)).close();
        } finally {
            keeper.close();
        }
        Files.writeString(heartbeat, "the last beat before a kill");
        FolderLock.take(folder, Optional.empty()).close();
        assertThat(heartbeat).doesNotExist();
    }

    @Test
    void aStreamResumesFromAnObjectStore() throws Exception {
        String folder = "store://plain/state";
        UpdateHistory history = new UpdateHistory(3);
        try (Trial trial = new Trial(Trial.bootstrap(), "stored", "stored", folder)) {
            for (int tasks = 1; tasks <= 2; tasks++) {
                trial.send(history.next(100));
                trial.start("--parallelism", tasks);
                trial.await(history.size());
                trial.stop();
                assertThat(trial.outcome().out()).startsWith(folder + "/run-" + tasks + "/savepoint-");
            }
            assertThat(trial.outcome().err()).contains("Resuming from " + folder + "/run-1/savepoint-");
            history.assertAnswers(history.size(), trial.published.components(), trial.published.bridges());
        }
    }

    private Path state(String path, long id) throws IOException {
        Path state = Files.createDirectories(root.resolve(path));
        try (OutputStream out = Files.newOutputStream(state.resolve("_metadata"))) {
            Checkpoints.storeCheckpointMetadata(new CheckpointMetadata(id, List.of(), List.of()), out);
        }
        return state;
    }
}
