package io.tombolo.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class BenchmarksIT {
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
