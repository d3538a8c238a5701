package example;

import io.tombolo.api.BoundedGraph;
import io.tombolo.api.Edge;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Prints the components and bridges of edges such as: a,b b,c c,a c,d. */
public final class WeakLinks {
    private WeakLinks() {}

    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment();
        DataStream<Edge> edges = flink.fromData(args).map(WeakLinks::parse);

        BoundedGraph graph = BoundedGraph.of("network", edges);
        graph.components().print("component");
        graph.bridges().print("bridge");
        flink.execute();
    }

    private static Edge parse(String line) {
        String[] ends = line.split(",", 2);
        return new Edge(ends[0], ends[1]);
    }
}
