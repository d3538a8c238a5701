package io.tombolo.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerTest {
    @TempDir
    Path folder;

    @Test
    void groupsAreComparedWhateverTheirLabels() throws IOException {
        long expected = checksum(Answer.GROUPS, "vertex,component\n1,1\n2,1\n3,3\n");
        assertThat(checksum(Answer.GROUPS, "(3,7)\n(2,-9)\n(1,-9)\n")).isEqualTo(expected);
        assertThat(checksum(Answer.GROUPS, "1,1\n2,3\n3,3\n")).isNotEqualTo(expected);
        assertThat(checksum(Answer.GROUPS, "1,1\n2,1\n")).isNotEqualTo(expected);
    }

    @Test
    void edgesAreComparedEitherWayRoundAndNumbersByValue() throws IOException {
        assertThat(checksum(Answer.EDGES, "1,2,5,5\n3,4,1,1\n"))
                .isEqualTo(checksum(Answer.EDGES, "4,3\n1,2\n"))
                .isNotEqualTo(checksum(Answer.EDGES, "1,3\n2,4\n"));
        assertThat(checksum(Answer.NUMBERS, "1,2\n"))
                .isEqualTo(checksum(Answer.NUMBERS, "1,2.0\n"))
                .isNotEqualTo(checksum(Answer.NUMBERS, "1,2.5\n"));
    }

    private long checksum(Answer answer, String rows) throws IOException {
        Files.writeString(folder.resolve("part"), rows);
        return answer.checksum(folder);
    }
}
