package io.tombolo.benchmarks.peers;

import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;

/** One record through a stock embedded Flink: what any job there costs at the least. */
public final class EmptyFlinkJob {
    private EmptyFlinkJob() {}

    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment flink = StreamExecutionEnvironment.createLocalEnvironment(new Configuration()
                .set(JobManagerOptions.BIND_HOST, "127.0.0.1")
                .set(RestOptions.BIND_ADDRESS, "127.0.0.1"));
        flink.fromSequence(0, 0).sinkTo(new DiscardingSink<>());
        flink.execute();
    }
}
