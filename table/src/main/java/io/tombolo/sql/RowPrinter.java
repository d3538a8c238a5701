package io.tombolo.sql;

import java.io.OutputStream;
import org.apache.flink.core.execution.JobClient;

/** Prints the rows of a SELECT as CSV. */
public interface RowPrinter {
    /** Returns when the job has ended. */
    void print(JobClient job, OutputStream out) throws Exception;
}
