package io.tombolo.sql;

import java.util.List;

/**
 * One statement of a script.
 *
 * @param sql led by blanks and line ends, so that the places in Flink's messages are those in the file
 * @param words its tokens, with keywords in capitals and names without their quotes
 */
public record Statement(String file, int line, String sql, List<String> words) {
    public ScriptException mistake(String problem) {
        return new ScriptException(file, line, problem);
    }
}
