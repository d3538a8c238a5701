package io.tombolo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.cluster.FlinkFiles;
import io.tombolo.formats.BadInputException;
import io.tombolo.formats.InputPlan;
import io.tombolo.ids.EdgeBatch;
import io.tombolo.model.Machine;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.flink.runtime.execution.SuppressRestartsException;

/** Reads edge files on all tasks together. */
public final class EdgeFiles {
    private EdgeFiles() {}

    /** Reads this task's share and gives the rows of all. A bad row fails every task with one and the same message. */
    public static long read(Machine machine, InputPlan plan, Consumer<EdgeBatch> edges, LongConsumer bytesRead) {
        long rows = 0;
        String problem = "";
        try {
            rows = plan.read(new FlinkFiles(), machine.index(), machine.count(), edges, bytesRead)
                    .rows();
        } catch (BadInputException e) {
            problem = String.valueOf(e.getMessage());
        }
        for (byte[] first : machine.allGather(problem.getBytes(UTF_8))) {
            if (first.length > 0) {
                throw new SuppressRestartsException(new BadInputException(new String(first, UTF_8)));
            }
        }
        return machine.sum(rows);
    }
}
