package io.tombolo.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void onlyASemicolonOfTheGrammarEndsAStatement(String lineEnd) {
        List<Statement> script = Script.parse("s.sql", "\uFEFF" + """
                        -- it's; a comment
                        SET a.b=c;; /* ; */ CREATE VIEW `v;` AS
                        \tSELECT 'it''s; 𝄞' AS x;
                        EXECUTE STATEMENT SET BEGIN
                          INSERT INTO t SELECT 1; INSERT INTO u SELECT 2;
                        END;
                        select x from `v;` -- no semicolon""".replace("\n", lineEnd));

        assertThat(script).extracting(Statement::line).containsExactly(2, 2, 4, 7);
        assertThat(script.get(1).sql().strip())
                .isEqualTo("CREATE VIEW `v;` AS" + lineEnd + "\tSELECT 'it''s; 𝄞' AS x;");
        assertThat(script.get(3).words()).containsExactly("SELECT", "x", "FROM", "v;");
    }

    @Test
    void findsTheParallelismThatItSets() {
        assertThat(Script.parallelism(
                        Script.parse("s.sql", "SET parallelism.default=3; set 'parallelism.default' = '12';")))
                .hasValue(12);
        assertThat(Script.parallelism(Script.parse("s.sql", "SET 'a' = '3'"))).isEmpty();
    }

    @Test
    void commentsAloneAreNoStatement() {
        assertThat(Script.parse("s.sql", "-- nothing\n;\n")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            USE a;~SELECT 1~FROM WHERE;        | line 3: Incorrect syntax
            USE a;~~SELEC 1;                   | line 3:
            USE a~USE b;                       | line 2: Encountered "USE"
            USE a;~CREATE TABLE t (a INT,      | line 2: The script ends in the middle
            USE a;~SELECT 'open;~              | line 2:
            USE a;~SELECT 1 /* open            | line 2:
            USE a;~SELECT 1;~SELECT 2;         | line 2: Only the last statement may be a SELECT
            SELECT 1 ORDER BY 1;~USE a;        | line 1: Only the last statement may be a SELECT
            """)
    void aMistakeNamesItsLine(String script, String expected) {
        assertThatThrownBy(() -> Script.parse("s.sql", script.replace('~', '\n')))
                .isInstanceOf(ScriptException.class)
                .hasMessageStartingWith("s.sql, " + expected)
                .hasMessageNotContaining("\n");
    }
}
