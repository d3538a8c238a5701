package io.tombolo.stream.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.config.UsageException;
import io.tombolo.dynamic.epoch.Outlet;
import io.tombolo.formats.FileStore;
import io.tombolo.kafka.admin.TopicIdentity;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.OperatorState;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.checkpoint.metadata.CheckpointMetadata;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.state.OperatorStateHandle;
import org.apache.flink.streaming.api.graph.StreamGraphHasherV2;

/** A checkpoint or savepoint, looked at without a job. Flink writes its {@code _metadata} last, and atomically. */
public final class SavedState {
    private static final String METADATA = "/_metadata";
    private static final FileStore FILES = new FlinkFiles();

    private final String folder;
    private final CheckpointMetadata metadata;

    /** Takes a state's folder or its {@code _metadata}. */
    public SavedState(String path) throws IOException {
        String bare = path.endsWith(METADATA) ? path.substring(0, path.length() - METADATA.length()) : path;
        FileStore.Entry entry = FILES.status(bare);
        if (entry == null || !isComplete(bare)) {
            throw new UsageException(path + " is no savepoint. Give --from-savepoint the path that a stop printed.");
        }
        folder = entry.path();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(FILES.open(folder + METADATA, 0)))) {
            metadata = Checkpoints.loadCheckpointMetadata(in, SavedState.class.getClassLoader(), uri());
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    public static boolean isComplete(String folder) throws IOException {
        return FILES.status(folder + METADATA) != null;
    }

    /** The metadata goes first, so that half a state is never taken for a whole one. */
    public static void delete(String folder) throws IOException {
        FILES.delete(folder + METADATA);
        FILES.delete(folder);
    }

    /** A state's metadata as text, in which the path of each file that it shares can be found, whatever its kind. */
    static String metadataText(String folder) throws IOException {
        try (InputStream in = FILES.open(folder + METADATA, 0)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    public String folder() {
        return folder;
    }

    public String uri() {
        return StateFolder.uri(folder);
    }

    public long checkpointId() {
        return metadata.getCheckpointId();
    }

    public boolean hasOperator(String uid) {
        OperatorID id = new OperatorID(StreamGraphHasherV2.generateUserSpecifiedHash(uid));
        return metadata.getOperatorStates().stream()
                .anyMatch(operator -> operator.getOperatorID().equals(id));
    }

    /** Reads the identity of the topics that the state was made with. */
    public Optional<TopicIdentity> identity() {
        for (OperatorState operator : metadata.getOperatorStates()) {
            for (OperatorSubtaskState task : operator.getStates()) {
                for (OperatorStateHandle handle : task.getManagedOperatorState()) {
                    OperatorStateHandle.StateMetaInfo marks =
                            handle.getStateNameToPartitionOffsets().get(Outlet.MARK_STATE);
                    if (marks != null && marks.getOffsets().length > 0) {
                        return Optional.of(readIdentity(handle, marks.getOffsets()[0]));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The mark is its length (4), a version (1) and text. */
    private TopicIdentity readIdentity(OperatorStateHandle handle, long offset) {
        try (FSDataInputStream file = handle.openInputStream()) {
            file.seek(offset);
            DataInputStream in = new DataInputStream(file);
            byte[] mark = in.readNBytes(in.readInt());
            return TopicIdentity.parse(new String(mark, 1, mark.length - 1, UTF_8));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw unreadable(e);
        }
    }

    private UsageException unreadable(Exception cause) {
        return new UsageException("Cannot read the state in " + folder + " (" + cause
                + "). Put back a whole copy of it, or name another with --from-savepoint.");
    }
}
