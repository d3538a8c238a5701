package io.tombolo.peers.spark;

import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.lib.ConnectedComponents;
import org.apache.spark.graphx.lib.StronglyConnectedComponents;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.graphframes.GraphFrame;
import scala.reflect.ClassTag;

/** Takes {@code METHOD EDGES OUT}. A method is graphx, graphx-strong, or one of GraphFrames' algorithms. */
public final class SparkPeer {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final ClassTag<Object> INT = ClassTag.apply(int.class);

    private SparkPeer() {}

    public static void main(String[] args) {
        try (SparkSession spark = session()) {
            switch (args[0]) {
                case "graphx" ->
                    ConnectedComponents.run(load(spark, args[1]), INT, INT)
                            .vertices()
                            .saveAsTextFile(args[2]);
                case "graphx-strong" ->
                    StronglyConnectedComponents.run(load(spark, args[1]), Integer.MAX_VALUE, INT, INT)
                            .vertices()
                            .saveAsTextFile(args[2]);
                default -> graphFrames(spark, args[0], args[1], args[2]);
            }
        }
    }

    private static SparkSession session() {
        SparkSession spark = SparkSession.builder()
                .master("local[" + CORES + "]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                // The default of 200 would cost far more than the work.
                .config("spark.sql.shuffle.partitions", 2L * CORES)
                // Without checkpoints the lineage of a long run overflows the stack.
                .config("spark.graphx.pregel.checkpointInterval", 25)
                .getOrCreate();
        spark.sparkContext().setLogLevel("ERROR");
        spark.sparkContext().setCheckpointDir(System.getProperty("java.io.tmpdir"));
        return spark;
    }

    private static Graph<Object, Object> load(SparkSession spark, String edges) {
        StorageLevel memory = StorageLevel.MEMORY_ONLY();
        return GraphLoader.edgeListFile(spark.sparkContext(), edges, false, CORES, memory, memory);
    }

    private static void graphFrames(SparkSession spark, String algorithm, String edges, String out) {
        var components = GraphFrame.fromEdges(spark.read()
                        .option("sep", " ")
                        .schema("src long, dst long")
                        .csv(edges))
                .connectedComponents();
        components.setAlgorithm(algorithm);
        // Leaves the joins to adaptive query execution.
        components.setBroadcastThreshold(-1);
        components.run().write().csv(out);
    }
}
