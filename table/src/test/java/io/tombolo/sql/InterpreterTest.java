package io.tombolo.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tombolo.testing.SharedFlink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest implements Host {
    private static final String EDGES = """
            CREATE TABLE edges (source STRING, target STRING)
              WITH ('connector' = 'filesystem', 'path' = 'DIR/edges.csv', 'format' = 'csv');
            """;
    private static final String LIVE = """
            CREATE TABLE links (source INT, target INT) WITH ('connector' = 'datagen', 'rows-per-second' = '5');
            CREATE VIEW edges AS SELECT * FROM links WHERE source > 0;
            CREATE TABLE sizes (component INT, size BIGINT) WITH ('connector' = 'blackhole');
            INSERT INTO sizes SELECT component, COUNT(*) FROM components GROUP BY component;
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> told = new ArrayList<>();
    private int tasks = 2;

    @BeforeEach
    void writeEdges() throws IOException {
        Files.writeString(folder.resolve("edges.csv"), "a,b\nb,c\nc,a\nc,\"d,e\"\nx,y\nz,\n");
    }

    @Test
    void finalAnswersAreJoinedSortedAndWrittenLikeAnyTable() throws Exception {
        run(EDGES + """
                SET 'execution.runtime-mode' = 'batch';
                SET 'execution.checkpointing.interval' = '1s';
                CREATE VIEW counted AS SELECT component, COUNT(*) AS size FROM components GROUP BY component;
                CREATE TABLE sizes WITH ('connector' = 'filesystem', 'path' = 'DIR/sizes', 'format' = 'json')
                  AS SELECT * FROM counted;
                SELECT b.*, size, CAST(NULL AS INT) AS nothing, '' AS blank
                FROM bridges b JOIN components c ON c.vertex = b.source JOIN sizes USING (component)
                ORDER BY size;
                """);

        assertThat(out.toString(UTF_8)).isEqualTo("source,target,size,nothing,blank\nx,y,2,,\"\"\nc,\"d,e\",4,,\"\"\n");
        assertThat(lines("sizes"))
                .containsExactlyInAnyOrder("{\"component\":\"a\",\"size\":4}", "{\"component\":\"x\",\"size\":2}");
    }

    /** As with PostgreSQL's default replica identity, the deletion holds only the key. */
    @Test
    void debeziumsRepeatsCountOnce() throws Exception {
        Files.writeString(folder.resolve("changes.json"), """
                {"op":"r","after":{"id":1,"source":10,"target":9}}
                {"op":"c","after":{"id":2,"source":9,"target":8}}
                {"op":"c","after":{"id":2,"source":9,"target":8}}
                {"op":"c","after":{"id":3,"source":5,"target":6}}
                {"op":"u","before":{"id":3,"source":5,"target":6},"after":{"id":3,"source":5,"target":null}}
                {"op":"c","after":{"id":4,"source":1,"target":2}}
                {"op":"c","after":{"id":5,"source":2,"target":3}}
                {"op":"d","before":{"id":2}}
                """);

        run(captured("changes.json") + "SELECT component, COUNT(*) AS size FROM components GROUP BY component");

        assertThat(out.toString(UTF_8).lines()).containsExactlyInAnyOrder("component,size", "9,2", "1,3");
    }

    @Test
    void aFoldersChangesMayBeReadInAnyOrder() throws Exception {
        Path changes = Files.createDirectory(folder.resolve("changes"));
        // Whichever file is read first, it deletes a row of the other's.
        for (int file = 0; file < 2; file++) {
            Files.writeString(changes.resolve(file + ".json"), """
                    {"op":"d","before":{"id":%1$d,"source":7,"target":%1$d}}
                    {"op":"c","after":{"id":%2$d,"source":7,"target":%2$d}}
                    {"op":"c","after":{"id":1%1$d,"source":7,"target":1%1$d}}
                    """.formatted(file, 1 - file));
        }
        tasks = 1;

        run(captured("changes") + "SELECT * FROM bridges ORDER BY target DESC");

        assertThat(out.toString(UTF_8)).isEqualTo("source,target\n7,11\n7,10\n");
    }

    @Test
    void aStatementSetRunsOnceAndAHeaderIsNoticed() throws Exception {
        Files.writeString(folder.resolve("edges.csv"), "source,target\na,b\n");
        String script = EDGES + """
                CREATE TABLE o (a STRING, b STRING) WITH ('connector' = 'filesystem', 'path' = 'DIR/o', 'format' = 'csv');
                CREATE TABLE p WITH ('path' = 'DIR/p') LIKE o (OVERWRITING OPTIONS);
                BEGIN STATEMENT SET;
                INSERT INTO o SELECT * FROM components WHERE component = 'a';
                INSERT INTO p SELECT * FROM bridges WHERE source = 'a';
                END;
                """;

        run(script);
        try (Interpreter resumed = interpreter()) {
            resumed.run(parse(script), true);
        }

        assertThat(lines("o")).containsExactlyInAnyOrder("a,a", "b,a");
        assertThat(lines("p")).containsExactly("a,b");
        assertThat(told).hasSize(2);
        assertThat(told.get(0)).contains("edges begins with a header");
        assertThat(told.get(1)).contains("Passing over line 6");
    }

    @Test
    void onlyWhatGivesTheStateItsMeaningIsInTheFingerprint() throws Exception {
        Optional<String> fingerprint = run(LIVE);

        assertThat(fingerprint).isPresent();
        assertThat(run("-- a remark\n" + LIVE.replace("'5'", "'6'").replace("SELECT", "select\n")))
                .isEqualTo(fingerprint);
        assertThat(run(LIVE.replace("> 0", "> 1"))).isPresent().isNotEqualTo(fingerprint);
    }

    /** Users' savepoints hold these. */
    @Test
    void uidsAndTheFingerprintAreFixed() throws Exception {
        try (Interpreter interpreter = interpreter()) {
            assertThat(interpreter.run(parse(LIVE), false)).contains("0b9686f0-b0d0-329d-a059-da91032658ce");
            StreamGraph job = interpreter.planLive(new Configuration()).job(List.of());

            assertThat(job.getStreamNodes().stream().map(StreamNode::getTransformationUID))
                    .containsExactlyInAnyOrder(
                            "sql-0-links",
                            "sql-1-Calc",
                            "sql-2-TableToDataStream",
                            "edges-ends",
                            "edges-work",
                            "edges-shards",
                            "edges-replies",
                            "edges-component-changes",
                            "edges-components-rows",
                            "edges-components-rows-replies",
                            "edges-components-checkpointed",
                            "edges-components-ids",
                            "sql-3-anonymousdatastreamsource",
                            "sql-4-ChangelogNormalize",
                            "sql-5-Calc",
                            "sql-6-GroupAggregate",
                            "sql-7-sizes");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            EDGES~SELECT vertex,~ nothing FROM components                 | 5 | Column 'nothing' not found
            SELECT * FROM components                                      | 1 | Define a table or view 'edges' first
            ~CREATE VIEW edges AS SELECT 1 AS a;~SELECT * FROM bridges    | 2 | no column 'source', only a
            EDGES~CREATE VIEW bridges AS SELECT 1                         | 4 | is taken by the graph's answers
            CREATE TABLE t (a INT) WITH ('connector'='jdbc');~SELECT * FROM t | 1 | add its jar with --jar
            CREATE TABLE t (a INT) WITH ('connector'='datagen', 'fast'='1');~SELECT * FROM t | 1 | Unsupported options: fast.
            ~SET 'parallelism.default' = 'many'                           | 2 | many
            LIVE~SELECT * FROM components ORDER BY vertex                 | 6 | cannot be sorted
            LIVE~DROP TABLE sizes                                         | 6 | INSERT in line 4
            LIVE~CREATE TABLE f (a INT, b INT) WITH ('connector'='filesystem', 'path'='DIR/f', 'format'='csv');~INSERT INTO f SELECT * FROM bridges | 7 | needs a sink with a primary key
            ~BEGIN STATEMENT SET                                          | 2 | has no END
            CREATE TABLE t (a INT) WITH ('connector'='filesystem', 'path'='DIR/none', 'format'='csv');~SELECT * FROM t | 2 | Check the table's 'path'
            CREATE TABLE t (a INT, b INT) WITH ('connector'='filesystem', 'path'='DIR/edges.csv', 'format'='csv');~SELECT * FROM t | 2 | Mend the row
            """)
    void aMistakeIsOneLineWithItsPlace(String script, int line, String problem) {
        assertThatThrownBy(() ->
                        run(script.replace('~', '\n').replace("EDGES", EDGES).replace("LIVE", LIVE)))
                .isInstanceOf(ScriptException.class)
                .hasMessageStartingWith("s.sql, line " + line + ": ")
                .hasMessageContaining(problem)
                .hasMessageNotContaining("\n");
        assertThat(out.size()).isZero();
    }

    private static String captured(String path) {
        return "CREATE TABLE edges (id INT PRIMARY KEY NOT ENFORCED, source INT, target INT) WITH ('connector' = 'filesystem',"
                + " 'path' = 'DIR/" + path + "', 'format' = 'debezium-json');";
    }

    private Optional<String> run(String script) throws Exception {
        try (Interpreter interpreter = interpreter()) {
            return interpreter.run(parse(script), false);
        }
    }

    private List<Statement> parse(String script) {
        return Script.parse("s.sql", script.replace("DIR", folder.toString()));
    }

    private Interpreter interpreter() throws IOException {
        return new Interpreter(
                this, List.of(), Configuration.fromMap(Map.of("execution.checkpointing.interval", "1s")), out);
    }

    private List<String> lines(String table) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> parts = Files.list(folder.resolve(table))) {
            for (Path part : parts.filter(Files::isRegularFile).toList()) {
                lines.addAll(Files.readAllLines(part));
            }
        }
        return lines;
    }

    @Override
    public StreamExecutionEnvironment environment(Configuration defaults) {
        return SharedFlink.environment(new Configuration(defaults), tasks);
    }

    @Override
    public JobClient submit(StreamExecutionEnvironment environment, StreamGraph job) throws Exception {
        return environment.executeAsync(job);
    }

    @Override
    public void prepare(DefinedTable table) {}

    @Override
    public void tell(String line) {
        told.add(line);
    }
}
