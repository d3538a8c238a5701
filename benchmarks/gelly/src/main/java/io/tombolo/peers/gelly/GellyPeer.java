package io.tombolo.peers.gelly;

import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.java.ExecutionEnvironment;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.graph.Graph;
import org.apache.flink.graph.library.ConnectedComponents;
import org.apache.flink.graph.library.SingleSourceShortestPaths;
import org.apache.flink.types.NullValue;

/** Takes {@code components EDGES OUT} or {@code distances EDGES OUT SOURCE}. */
public final class GellyPeer {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private GellyPeer() {}

    public static void main(String[] args) throws Exception {
        ExecutionEnvironment flink = environment();
        if (args[0].equals("components")) {
            Graph.fromCsvReader(args[1], new OwnId(), flink)
                    .fieldDelimiterEdges(" ")
                    .vertexTypes(Long.class, Long.class)
                    .run(new ConnectedComponents<Long, Long, NullValue>(NO_LIMIT))
                    .writeAsCsv(args[2]);
        } else {
            Graph.fromCsvReader(args[1], flink)
                    .fieldDelimiterEdges(" ")
                    .edgeTypes(Long.class, Double.class)
                    .getUndirected()
                    .run(new SingleSourceShortestPaths<Long, NullValue>(Long.valueOf(args[3]), NO_LIMIT))
                    .filter(vertex -> vertex.getValue() < Double.MAX_VALUE)
                    .writeAsCsv(args[2]);
        }
        flink.execute();
    }

    /** Gelly's solution set cannot spill, so most of the heap's size goes to managed memory. */
    private static ExecutionEnvironment environment() {
        MemorySize network = MemorySize.ofMebiBytes(256);
        ExecutionEnvironment flink = ExecutionEnvironment.createLocalEnvironment(new Configuration()
                .set(JobManagerOptions.BIND_HOST, LOOPBACK)
                .set(TaskManagerOptions.BIND_HOST, LOOPBACK)
                .set(RestOptions.BIND_ADDRESS, LOOPBACK)
                .set(
                        TaskManagerOptions.MANAGED_MEMORY_SIZE,
                        new MemorySize(Runtime.getRuntime().maxMemory() / 4 * 3))
                .set(TaskManagerOptions.NETWORK_MEMORY_MIN, network)
                .set(TaskManagerOptions.NETWORK_MEMORY_MAX, network));
        flink.setParallelism(Runtime.getRuntime().availableProcessors());
        flink.getConfig().enableObjectReuse();
        return flink;
    }

    /** A class, since Flink cannot tell a lambda's types. */
    private static final class OwnId implements MapFunction<Long, Long> {
        private static final long serialVersionUID = 1;

        @Override
        public Long map(Long id) {
            return id;
        }
    }
}
