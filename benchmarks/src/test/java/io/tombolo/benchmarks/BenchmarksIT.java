package io.tombolo.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class BenchmarksIT {
    @Test
    void componentsAgreeWithGellys() {
        StringWriter out = new StringWriter();
        int status = Benchmarks.commandLine()
                .setOut(new PrintWriter(out))
                .execute("peers", "identity:3000", "--parts=components", "--peers=gelly,floor", "--repeats=1");
        // The run fails if an answer differs, and a peer that was stopped has a > in its row.
        assertThat(status).isZero();
        assertThat(out.toString()).contains("| Gelly |", "| one-thread floor |").doesNotContain(">");
    }

    @Test
    void countsThePramsLinks() {
        StringWriter out = new StringWriter();
        int status = Benchmarks.commandLine().setOut(new PrintWriter(out)).execute("pram", "--processors=256");
        assertThat(status).isZero();
        assertThat(out.toString()).contains("| one cell | randomized | 1 | 1 | 1 | 1 |");
    }

    @Test
    void drainsTheSameEdgesInEveryForm() {
        StringWriter out = new StringWriter();
        int status = Benchmarks.commandLine().setOut(new PrintWriter(out)).execute("rows", "road:8");
        // The run fails if the forms give different graphs.
        assertThat(status).isZero();
        assertThat(out.toString().lines()).hasSize(5).last().asString().startsWith("| road 8 | JSON rows |");
    }

    @Test
    void measuresEpochsOfTheRealJob() {
        StringWriter out = new StringWriter();
        int status = Benchmarks.commandLine()
                .setOut(new PrintWriter(out))
                .execute("epochs", "road:8", "--epochs=2", "--recomputes=1");
        assertThat(status).isZero();
        assertThat(out.toString().lines())
                .hasSize(3)
                .last()
                .asString()
                .matches("\\| road 8 (\\| [\\d,]+ ms ){4}.* 2 of 2 \\|");
    }
}
