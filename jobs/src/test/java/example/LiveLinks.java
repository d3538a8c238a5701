package example;

import io.tombolo.api.ChangingGraph;
import io.tombolo.api.Update;
import java.util.Map;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Prints how components and bridges change under updates such as: +a,b +b,c +c,a -a,b. */
public final class LiveLinks {
    private LiveLinks() {}

    public static void main(String[] args) throws Exception {
        Configuration settings = Configuration.fromMap(Map.of(
                "state.backend.type", "rocksdb",
                "execution.checkpointing.incremental", "true",
                "execution.checkpointing.interval", "1s"));
        StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment(settings);
        // Parsing with the source's parallelism keeps each edge's updates in order.
        DataStream<Update> updates = flink.fromData(args).map(LiveLinks::parse).setParallelism(1);

        ChangingGraph graph = ChangingGraph.of("network", updates);
        graph.components().print("component");
        graph.bridges().print("bridge");
        flink.execute();
    }

    private static Update parse(String line) {
        String[] ends = line.substring(1).split(",", 2);
        return new Update(line.startsWith("+"), ends[0], ends[1]);
    }
}
