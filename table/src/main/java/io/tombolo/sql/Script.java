package io.tombolo.sql;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.calcite.config.Lex;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.parser.SqlAbstractParserImpl.LexicalState;
import org.apache.calcite.sql.parser.SqlParser;
import org.apache.flink.sql.parser.impl.FlinkSqlParserImpl;
import org.apache.flink.sql.parser.impl.FlinkSqlParserImplConstants;
import org.apache.flink.sql.parser.impl.Token;
import org.apache.flink.sql.parser.impl.TokenMgrError;
import org.apache.flink.sql.parser.validate.FlinkSqlConformance;
import org.apache.flink.table.api.SqlParserEOFException;
import org.apache.flink.table.api.SqlParserException;
import org.apache.flink.table.planner.parse.CalciteParser;
import org.apache.flink.table.planner.parse.ExtendedParser;
import org.jspecify.annotations.Nullable;

/** Cuts a script into statements with Flink's own lexer and parser, so that a mistake of syntax is found before any runs. */
public final class Script {
    private static final Pattern PARALLELISM =
            Pattern.compile("(?i)SET\\s+'?parallelism\\.default'?\\s*=\\s*'?([1-9]\\d{0,3})'?\\s*;?");

    /** As Flink's planner sets it up. */
    private final CalciteParser parser = new CalciteParser(SqlParser.config()
            .withParserFactory(FlinkSqlParserImpl.FACTORY)
            .withConformance(FlinkSqlConformance.DEFAULT)
            .withLex(Lex.JAVA)
            .withIdentifierMaxLength(256));

    private final String file;
    private final String text;
    private final int[] lineStarts;
    private final List<Statement> statements = new ArrayList<>();
    private @Nullable Statement query;

    private Script(String file, String text) {
        this.file = file;
        this.text = text;
        lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public static List<Statement> parse(String file, String text) {
        Script script = new Script(file, text.startsWith("\uFEFF") ? text.substring(1) : text);
        script.split();
        return List.copyOf(script.statements);
    }

    /** The highest default parallelism that the statements set, if they set any. */
    public static OptionalInt parallelism(List<Statement> statements) {
        return statements.stream()
                .map(statement -> PARALLELISM.matcher(statement.sql().strip()))
                .filter(Matcher::matches)
                .mapToInt(set -> Integer.parseInt(set.group(1)))
                .max();
    }

    private void split() {
        FlinkSqlParserImpl lexer = new FlinkSqlParserImpl(new StringReader(text));
        lexer.setTabSize(1);
        lexer.switchTo(LexicalState.BTID);
        List<Token> tokens = new ArrayList<>();
        for (Token token = next(lexer); token.kind != FlinkSqlParserImplConstants.EOF; token = next(lexer)) {
            boolean ends = token.kind == FlinkSqlParserImplConstants.SEMICOLON;
            if (!ends || !tokens.isEmpty()) {
                tokens.add(token);
                // A statement set holds semicolons of its own.
                if (ends && add(tokens)) {
                    tokens.clear();
                }
            }
        }
        if (!tokens.isEmpty() && !add(tokens)) {
            throw statement(tokens).mistake("The script ends in the middle of this statement. Complete it.");
        }
    }

    private Token next(FlinkSqlParserImpl lexer) {
        try {
            return lexer.getNextToken();
        } catch (TokenMgrError unreadable) {
            throw new ScriptException(
                    file,
                    Diagnosis.lineIn(String.valueOf(unreadable.getMessage())).orElse(lineStarts.length),
                    "This is no SQL. Look for a stray character, or a quote or comment that is not closed.");
        }
    }

    /** Returns false if the tokens are only the beginning of a statement. */
    private boolean add(List<Token> tokens) {
        Statement statement = statement(tokens);
        boolean isQuery = false;
        try {
            if (ExtendedParser.INSTANCE.parse(statement.sql()).isEmpty()) {
                SqlNode parsed = parser.parseSqlList(statement.sql()).get(0);
                isQuery = parsed.isA(SqlKind.QUERY);
            }
        } catch (SqlParserEOFException unfinished) {
            return false;
        } catch (SqlParserException mistake) {
            throw Diagnosis.of(mistake, statement);
        }
        if (query != null) {
            throw query.mistake("Only the last statement may be a SELECT, since it prints CSV. Make this one a view, "
                    + "or INSERT it into a table.");
        }
        query = isQuery ? statement : null;
        return statements.add(statement);
    }

    private Statement statement(List<Token> tokens) {
        Token first = tokens.get(0);
        Token last = tokens.get(tokens.size() - 1);
        String sql = "\n".repeat(first.beginLine - 1)
                + " ".repeat(first.beginColumn - 1)
                + text.substring(
                        lineStarts[first.beginLine - 1] + first.beginColumn - 1,
                        lineStarts[last.endLine - 1] + last.endColumn);
        return new Statement(
                file,
                first.beginLine,
                sql,
                tokens.stream()
                        .filter(token -> token.kind != FlinkSqlParserImplConstants.SEMICOLON)
                        .map(Script::word)
                        .toList());
    }

    private static String word(Token token) {
        if (token.image.startsWith("`")) {
            return token.image.substring(1, token.image.length() - 1).replace("``", "`");
        }
        return token.kind == FlinkSqlParserImplConstants.IDENTIFIER || token.image.contains("'")
                ? token.image
                : token.image.toUpperCase(Locale.ROOT);
    }
}
