package io.tombolo.sql;

import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** What a script runs on. */
public interface Host {
    /** A new environment with these defaults, overridden by the user's Flink options. */
    StreamExecutionEnvironment environment(Configuration defaults);

    JobClient submit(StreamExecutionEnvironment environment, StreamGraph job) throws Exception;

    /** Called once for each table, before the first job that uses it. */
    void prepare(DefinedTable table) throws InterruptedException;

    /** Shows the user a line, apart from the results. */
    void tell(String line);
}
