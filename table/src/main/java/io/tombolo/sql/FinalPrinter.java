package io.tombolo.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.types.RowKind;

/**
 * Prints the result of a SELECT that ends.
 *
 * @param updating whether Flink gives a changelog, of which only the rows that remain are printed
 */
record FinalPrinter(CollectModifyOperation select, boolean updating) implements RowPrinter {
    @Override
    public void print(JobClient job, OutputStream out) throws IOException {
        CsvLines csv = new CsvLines(select);
        Iterator<RowData> rows =
                select.getSelectResultProvider().setJobClient(job).toInternalIterator();
        // Not flushed on a failure, so a job that fails before its first rows prints nothing.
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        text.write(csv.header());
        Map<String, Integer> remaining = new LinkedHashMap<>();
        while (rows.hasNext()) {
            RowData row = rows.next();
            if (updating) {
                boolean adds = row.getRowKind() == RowKind.INSERT || row.getRowKind() == RowKind.UPDATE_AFTER;
                remaining.merge(csv.line(row), adds ? 1 : -1, (count, step) -> count + step == 0 ? null : count + step);
            } else {
                text.write(csv.line(row));
            }
        }
        for (Map.Entry<String, Integer> row : remaining.entrySet()) {
            for (int copy = 0; copy < row.getValue(); copy++) {
                text.write(row.getKey());
            }
        }
        text.flush();
    }
}
