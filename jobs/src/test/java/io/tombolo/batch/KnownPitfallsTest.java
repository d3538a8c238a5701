package io.tombolo.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.testing.Tombolo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that other tools are known to get wrong. */
class KnownPitfallsTest {
    @Test
    void idsWithEqualHashesOrEqualValuesStayApart() {
        assertThat(rows("Aa,x\nBB,y\n", "components", "-")).containsExactlyInAnyOrder("Aa,Aa", "x,Aa", "BB,BB", "y,BB");
        assertThat(rows("007,1\n7,2\n", "components", "-")).containsExactlyInAnyOrder("007,1", "1,1", "7,2", "2,2");
    }

    @Test
    void bothDirectionsAreOneEdgeExceptInAMultigraph() {
        String edges = "a,b\nb,a\nb,c\n";
        assertThat(rows(edges, "bridges", "-")).containsExactlyInAnyOrder("a,b,1,2", "b,c,2,1");
        assertThat(rows(edges, "bridges", "-", "--multigraph")).containsExactly("b,c,2,1");
    }

    @Test
    void aHeaderAloneLeavesEachListedVertexItsOwnComponent(@TempDir Path folder) throws IOException {
        Path vertices = Files.writeString(folder.resolve("vertices"), "p\nq\n");
        assertThat(rows("source,target\n", "components", "-", "--vertices", vertices))
                .containsExactlyInAnyOrder("p,p", "q,q");
    }

    @Test
    void aWeightOfZeroIsAnEdgeAndNaNIsAnError() {
        assertThat(rows("source,target,weight\na,b,0\n", "spanning-forest", "-"))
                .containsExactly("a,b,0");
        Tombolo.Outcome outcome =
                Tombolo.runWithInput("source,target,weight\na,b,0\nb,c,NaN\n", "spanning-forest", "-");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("standard input, line 3");
    }

    private static List<String> rows(String input, Object... arguments) {
        return Tombolo.runWithInput(input, arguments).rows();
    }
}
