package io.tombolo.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.streaming.api.operators.collect.CollectCoordinationRequest;
import org.apache.flink.streaming.api.operators.collect.CollectCoordinationResponse;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.runtime.typeutils.InternalSerializers;

/**
 * Prints the changelog of a SELECT that never ends, with each row's kind in a first column {@code op}. It asks Flink's collect
 * sink itself, since Flink's client starts at offset 0, for which a restored sink has no answer.
 */
final class ChangePrinter implements RowPrinter {
    private static final String UID = "sql-select";
    private static final long PAUSE_MILLIS = 50;

    private final CsvLines csv;
    private final TypeSerializer<RowData> serializer;

    ChangePrinter(CollectModifyOperation select, Transformation<?> sink) {
        csv = new CsvLines(select);
        serializer = InternalSerializers.create(select.getConsumedDataType().getLogicalType());
        sink.setUid(UID);
    }

    @Override
    public void print(JobClient job, OutputStream out) throws IOException, InterruptedException {
        out.write(("op," + csv.header()).getBytes(UTF_8));
        CompletableFuture<?> end = job.getJobExecutionResult();
        String attempt = "";
        long offset = 0;
        while (!end.isDone()) {
            out.flush();
            List<RowData> rows = List.of();
            try {
                CollectCoordinationResponse response = (CollectCoordinationResponse) ((CoordinationRequestGateway) job)
                        .sendCoordinationRequest(UID, new CollectCoordinationRequest(attempt, offset))
                        .get();
                if (response.getVersion().equals(attempt)) {
                    rows = response.getResults(serializer);
                } else if (response.getLastCheckpointedOffset() >= 0) {
                    attempt = response.getVersion();
                    offset = response.getLastCheckpointedOffset();
                }
            } catch (ExecutionException notRunning) {
                // The job is starting, restarting or ending, of which others tell.
            }
            StringBuilder lines = new StringBuilder();
            rows.forEach(row -> lines.append(row.getRowKind().shortString() + "," + csv.line(row)));
            out.write(lines.toString().getBytes(UTF_8));
            offset += rows.size();
            if (rows.isEmpty()) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }
}
