package io.tombolo.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.stream.state.FolderKeeper;
import io.tombolo.stream.state.FolderLock;
import io.tombolo.stream.state.SavedState;
import io.tombolo.stream.state.StateFolder;
import io.tombolo.stream.state.StateFolder.Cleaning;
import io.tombolo.stream.state.StopSavepoints;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.flink.api.common.functions.DefaultOpenContext;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.OperatorState;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.checkpoint.metadata.CheckpointMetadata;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.state.IncrementalKeyedStateHandle.HandleAndLocalPath;
import org.apache.flink.runtime.state.IncrementalRemoteKeyedStateHandle;
import org.apache.flink.runtime.state.KeyGroupRange;
import org.apache.flink.runtime.state.filesystem.FileStateHandle;
import org.apache.flink.runtime.state.memory.ByteStreamStateHandle;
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
        assertThat(folder.cleanUpBefore(run, 5)).isEqualTo(Cleaning.TOO_EARLY);
        assertThat(spare).exists();

        state("run-4/" + JOB + "/chk-5", 5);
        assertThat(folder.cleanUpBefore(run, 6)).isEqualTo(Cleaning.TOO_EARLY);
        assertThat(folder.cleanUpBefore(run, 5)).isEqualTo(Cleaning.DONE);
        assertThat(folder.newest().orElseThrow().checkpointId()).isEqualTo(5);
        assertThat(List.of(named, savepoint)).allMatch(Files::exists);
        assertThat(List.of(spare, root.resolve("run-3"))).noneMatch(Files::exists);
    }

    @Test
    void aJobsFolderStaysWhileALiveOrNamedCheckpointSharesItsFiles() throws Exception {
        StateFolder folder = new StateFolder(root.toString());
        Path underNamed = sharedFile("run-1");
        Path named = state("run-2/" + JOB + "/chk-2", 2, underNamed);
        Path underLive = sharedFile("run-3");
        Path unused = sharedFile("run-4");
        long run = folder.newRun(Optional.of(new SavedState(named.toString())));

        Path live = state("run-5/" + JOB + "/chk-7", 7, underLive);
        assertThat(folder.cleanUpBefore(run, 7)).isEqualTo(Cleaning.FILES_SHARED);
        assertThat(List.of(underNamed, underLive)).allMatch(Files::exists);
        assertThat(unused).doesNotExist();

        state("run-5/" + JOB + "/chk-8", 8);
        SavedState.delete(live.toString());
        assertThat(folder.cleanUpBefore(run, 8)).isEqualTo(Cleaning.DONE);
        assertThat(underNamed).exists();
        assertThat(root.resolve("run-3")).doesNotExist();
    }

    @Test
    void aJobThatComesBackAfterALaterOneHasSavedAStateEnds() throws Exception {
        FolderKeeper<String> keeper = new FolderKeeper<>(new StateFolder(root.toString()), 1, false);
        keeper.setRuntimeContext(new MockStreamingRuntimeContext(1, 0));
        Files.createDirectories(root.resolve("run-2/" + JOB + "/chk-3"));
        keeper.open(DefaultOpenContext.INSTANCE);
        keeper.close();

        state("run-2/" + JOB + "/chk-3", 3);
        assertThatThrownBy(() -> keeper.open(DefaultOpenContext.INSTANCE))
                .isInstanceOf(SuppressRestartsException.class)
                .cause()
                .hasMessageContaining("A later job has taken over");
    }

    @Test
    void theLimitCountsOnlyWholeSavepointsOfStopsThatNoOtherFolderNamed(@TempDir Path other) throws Exception {
        List<Path> stops = new ArrayList<>();
        for (int run = 1; run <= 5; run++) {
            stops.add(state("run-" + run + "/savepoint-own", run));
            StopSavepoints.add(stops.get(run - 1).toString());
        }
        Path byHand = state("run-2/savepoint-by-hand", 2);
        new StateFolder(other.toString())
                .newRun(Optional.of(new SavedState(stops.get(0).toString())));
        Files.move(stops.get(3), other.resolve("moved"));

        StopSavepoints.keepNewest(2, new StateFolder(root.toString()), 5);

        assertThat(stops).filteredOn(Files::exists).containsExactly(stops.get(0), stops.get(2), stops.get(4));
        assertThat(byHand).exists();
    }

    @Test
    void aJobThatOutlivesItsCommandHoldsTheFolderUntilItDies() throws Exception {
        StateFolder folder = new StateFolder(root.toString());
        Path heartbeat = root.resolve("heartbeat");
        FolderKeeper<String> keeper = new FolderKeeper<>(folder, 1, true);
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
    void aStreamResumesFromAnObjectStoreAndKeepsSoManySavepoints() throws Exception {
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

            String second = trial.outcome().out().strip();
            FlinkFiles store = new FlinkFiles();
            assertThat(store.status(folder + "/run-1")).isNotNull();
            trial.send(history.next(100));
            trial.start("--keep-savepoints", 2);
            trial.await(history.size());
            trial.stop();
            assertThat(store.status(folder + "/run-1")).isNull();
            assertThat(SavedState.isComplete(second)).isTrue();
            assertThat(SavedState.isComplete(trial.outcome().out().strip())).isTrue();
        }
    }

    private Path sharedFile(String run) throws IOException {
        return Files.createFile(Files.createDirectories(root.resolve(run + "/" + JOB + "/shared"))
                .resolve("table"));
    }

    private Path state(String path, long id, Path... sharedFiles) throws IOException {
        OperatorState graph = new OperatorState("graph", "graph", new OperatorID(), 1, 1);
        List<HandleAndLocalPath> shared = Stream.of(sharedFiles)
                .map(file -> HandleAndLocalPath.of(
                        new FileStateHandle(new org.apache.flink.core.fs.Path(file.toUri()), 0), "1.sst"))
                .toList();
        graph.putState(
                0,
                OperatorSubtaskState.builder()
                        .setManagedKeyedState(new IncrementalRemoteKeyedStateHandle(
                                UUID.randomUUID(),
                                KeyGroupRange.of(0, 0),
                                id,
                                shared,
                                List.of(),
                                new ByteStreamStateHandle("meta", new byte[1])))
                        .build());
        Path state = Files.createDirectories(root.resolve(path));
        try (OutputStream out = Files.newOutputStream(state.resolve("_metadata"))) {
            Checkpoints.storeCheckpointMetadata(new CheckpointMetadata(id, List.of(graph), List.of()), out);
        }
        return state;
    }
}
