package io.tombolo.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other systems, and how each is started. */
enum Peer {
    FLOOR("one-thread floor", Home.OWN, "Floor"),
    JGRAPHT("JGraphT", Home.OWN, "JGraphTPeer"),
    EMPTY_JOB("an empty Flink job", Home.FLINK, "EmptyFlinkJob"),
    GELLY("Gelly", Home.GELLY, "GellyPeer components"),
    GELLY_DISTANCES("Gelly", Home.GELLY, "GellyPeer distances"),
    GRAPHX("GraphX", Home.SPARK, "SparkPeer graphx"),
    GRAPHX_STRONG("GraphX", Home.SPARK, "SparkPeer graphx-strong"),
    TWO_PHASE("GraphFrames, two-phase", Home.SPARK, "SparkPeer two_phase"),
    RANDOMIZED("GraphFrames, randomized", Home.SPARK, "SparkPeer randomized_contraction");

    private final String label;
    private final Home home;
    private final String call;

    private enum Home {
        OWN("io.tombolo.benchmarks.peers", "benchmarks/target/classes", "benchmarks/target/lib/*"),
        FLINK(
                "io.tombolo.benchmarks.peers",
                "benchmarks/target/classes",
                "jobs/target/lib/flink/*",
                "jobs/target/tombolo-job.jar"),
        GELLY("io.tombolo.peers.gelly", "benchmarks/gelly/target/classes", "benchmarks/gelly/target/lib/*"),
        SPARK("io.tombolo.peers.spark", "benchmarks/spark/target/classes", "benchmarks/spark/target/lib/*");

        private final String javaPackage;
        private final String classpath;

        Home(String javaPackage, String... entries) {
            this.javaPackage = javaPackage;
            classpath = Stream.of(entries)
                    .map(entry -> Launched.HOME + "/" + entry)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    Peer(String label, Home home, String call) {
        this.label = label;
        this.home = home;
        this.call = call;
    }

    String label() {
        return label;
    }

    /** With the collector that Tombolo's launcher picks. Spark needs the opened packages and the deep stack. */
    List<String> command(Path scratch, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx8g",
                "-Xss16m",
                "-XX:+UseParallelGC",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                home.classpath));
        for (String opened : List.of(
                "java.lang",
                "java.lang.invoke",
                "java.net",
                "java.nio",
                "java.util",
                "java.util.concurrent",
                "sun.nio.ch")) {
            words.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
        }
        words.addAll(List.of((home.javaPackage + "." + call).split(" ", -1)));
        words.addAll(arguments);
        return words;
    }
}
