package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.ids.EdgeBatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The files of a job and how to read each. The client makes it, and every task reads its share. */
public final class InputPlan implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<String> files = new ArrayList<>();
    private long bytes;

    private InputPlan() {}

    public static InputPlan of(
            FileStore store, List<String> inputs, @Nullable String verticesFile, ReadOptions options) {
        if (verticesFile != null || !options.equals(ReadOptions.DEFAULT)) {
            throw new BadInputException("Only plain files of two columns are read so far. Drop the input options.");
        }
        InputPlan plan = new InputPlan();
        for (String input : inputs) {
            try {
                FileStore.Entry entry = store.status(input);
                if (entry == null) {
                    throw new BadInputException(input + " does not exist. Check the path.");
                }
                plan.files.add(entry.path());
                plan.bytes += entry.size();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return plan;
    }

    /** What was detected, a line each, for standard error. */
    public List<String> notes() {
        return List.of();
    }

    /** The stored size of all files, which is what the tasks' progress adds up to. */
    public long bytes() {
        return bytes;
    }

    /** Every file that is read, the vertex list too. */
    public List<String> files() {
        return List.copyOf(files);
    }

    /**
     * Reads one task's share.
     *
     * @param edges gets one batch again and again, and must be done with it on returning
     * @param bytesRead gets the number of stored bytes read since its last call
     */
    public ReadCounts read(FileStore store, int task, int tasks, Consumer<EdgeBatch> edges, LongConsumer bytesRead) {
        long rows = 0;
        EdgeBatch batch = new EdgeBatch();
        for (int file = task; file < files.size(); file += tasks) {
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(store.open(files.get(file), 0), UTF_8))) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    bytesRead.accept(line.length() + 1L);
                    String[] fields = line.strip().split("[,;|\\s]+", -1);
                    if (fields.length < 2) {
                        throw new BadInputException(files.get(file) + ": " + Printable.quote(line) + " is no edge.");
                    }
                    batch.ends().add(fields[0]);
                    batch.ends().add(fields[1]);
                    edges.accept(batch);
                    batch.clear();
                    rows++;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new ReadCounts(rows);
    }
}
