package io.tombolo.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.formats.results.OutputFormat;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputFormatTest {
    @Test
    void csvSpellsEveryType() throws IOException {
        assertThat(Results.everyType(OutputFormat.CSV))
                .asString(UTF_8)
                .isEqualTo("vertex,parent,size,step,weight,is_bridge\n7,,-3,,2,false\n007,é,4,0,-0.25,true\n");
    }

    @Test
    void jsonLinesHasIdsAsStringsAndAbsentCellsAsNull() throws IOException {
        assertThat(Results.everyType(OutputFormat.JSONL)).asString(UTF_8).isEqualTo("""
                {"vertex":"7","parent":null,"size":-3,"step":null,"weight":2,"is_bridge":false}
                {"vertex":"007","parent":"é","size":4,"step":0,"weight":-0.25,"is_bridge":true}
                """);
    }

    @Test
    void jsonLinesEscapesIds() throws IOException {
        assertThat(Results.ofIds(OutputFormat.JSONL, List.of("a\"b\\c\n\037d"), "v"))
                .asString(UTF_8)
                .isEqualTo("{\"v\":\"a\\\"b\\\\c\\u000a\\u001fd\"}\n");
    }

    @Test
    void excelCsvHasAByteOrderMarkAndKeepsNumbersAsNumbers() throws IOException {
        assertThat(new String(Results.everyType(OutputFormat.EXCEL_CSV), UTF_8).replace('"', '\''))
                .isEqualTo("""
                \ufeffvertex,parent,size,step,weight,is_bridge
                '=''7''',,-3,,2,false
                '=''007''','=''é''',4,0,-0.25,true
                """);
    }

    @Test
    void excelCsvMakesEachIdALiteral() throws IOException {
        for (String id : List.of("=1+1", "007", "1e5", "@x", "-1", "12345678901234567890", "2024-03-01", "a,b")) {
            assertThat(formula(id)).isEqualTo("=\"" + id + "\"");
        }
        assertThat(formula("\"&A1&\"")).isEqualTo("=\"\"\"&A1&\"\"\"");
    }

    @Test
    void excelCsvCutsLongLiteralsBetweenCharacters() throws IOException {
        String full = "é".repeat(255);
        assertThat(formula(full)).isEqualTo("=\"" + full + "\"");
        assertThat(formula(full + "x")).isEqualTo("=\"" + full + "\"&\"x\"");
        String almost = "a".repeat(254);
        assertThat(formula(almost + "😀")).isEqualTo("=\"" + almost + "\"&\"😀\"");
        assertThat(formula(almost + "\"")).isEqualTo("=\"" + almost + "\"&\"\"\"\"");
    }

    @Test
    void excelCsvStartsNoCellWithAnIdsTextUnderAnotherSeparator() throws IOException {
        assertThat(formula("a;=1\n=2\t=3")).isEqualTo("=\"a;\"&\"=1\n\"&\"=2\t\"&\"=3\"");
    }

    /** The id's cell, out of its CSV quotes. */
    private static String formula(String id) throws IOException {
        String file = new String(Results.ofIds(OutputFormat.EXCEL_CSV, List.of(id), "v"), UTF_8);
        assertThat(file).startsWith("\ufeffv\n\"").endsWith("\"\n");
        return file.substring(4, file.length() - 2).replace("\"\"", "\"");
    }
}
