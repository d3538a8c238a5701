package io.tombolo.sql;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.util.SerializedThrowable;
import org.slf4j.LoggerFactory;

/** Makes one line of a failure of Flink's, which comes wrapped many times and often holds a whole plan or grammar. */
public final class Diagnosis {
    private static final Pattern PLACE = Pattern.compile("(?i)\\b(?:at|from) line (\\d{1,9}), column \\d+");
    private static final int LONGEST = 600;

    /** How Flink's formats and functions, and the graph, begin to say that they cannot take a row. */
    private static final Pattern BAD_ROW =
            Pattern.compile("(?s)(Fail(ed)? to deserialize|Corrupt \\w+ JSON|Could not parse"
                    + "|Column '.*' is NOT NULL|For input string|A vertex id|Too many entries|Not enough column).*");

    private Diagnosis() {}

    /** For a statement that Flink could not parse or plan. */
    static ScriptException of(Throwable failure, Statement statement) {
        if (failure instanceof ScriptException known) {
            return known;
        }
        LoggerFactory.getLogger(Diagnosis.class).info("Flink refused line {}.", statement.line(), failure);
        List<Throwable> causes = causes(failure);
        String problem = message(causes.get(causes.size() - 1));
        int line = statement.line();
        for (Throwable cause : causes) {
            // An earlier line is one of a view, as Flink has rewritten it.
            line = Math.max(line, lineIn(message(cause)).orElse(line));
        }
        return new ScriptException(statement.file(), line, withCure(problem));
    }

    /** For a job that has failed for good. */
    public static RuntimeException ofJob(Exception failure, Statement statement) {
        List<Throwable> causes = causes(failure);
        String root = firstLine(causes.get(causes.size() - 1).toString());
        return ofBadInput(failure, statement)
                .<RuntimeException>map(mistake -> mistake)
                .orElseGet(
                        () -> new UncheckedIOException(statement.mistake(root).getMessage(), new IOException(failure)));
    }

    /** For a job that failed on its input, if it did. */
    public static Optional<ScriptException> ofBadInput(Throwable failure, Statement statement) {
        List<Throwable> causes = causes(failure);
        String root = firstLine(message(causes.get(causes.size() - 1)));
        if (causes.stream().anyMatch(cause -> cause instanceof FileNotFoundException && isOfATable(causes))) {
            return Optional.of(statement.mistake(root + " Check the table's 'path'."));
        }
        List<String> complaints = causes.stream()
                .map(Diagnosis::message)
                .filter(message -> BAD_ROW.matcher(message).matches())
                .map(Diagnosis::firstLine)
                .distinct()
                .toList();
        if (complaints.isEmpty()) {
            return Optional.empty();
        }
        String cure = root.startsWith("For input string: \"\"")
                ? "If an empty cell is a null, set 'csv.null-literal' to ''."
                : "Mend the row or the table's columns, or set the format's 'ignore-parse-errors'.";
        return Optional.of(statement.mistake(
                String.join(" ", complaints) + (complaints.contains(root) ? " " : " " + root + " ") + cure));
    }

    /** Whether any of the failure's messages holds the text. */
    static boolean mentions(Throwable failure, String text) {
        return causes(failure).stream().anyMatch(cause -> message(cause).contains(text));
    }

    static OptionalInt lineIn(String message) {
        Matcher place = PLACE.matcher(message);
        return place.find() ? OptionalInt.of(Integer.parseInt(place.group(1))) : OptionalInt.empty();
    }

    /** A state's file may be missing too. */
    private static boolean isOfATable(List<Throwable> causes) {
        return causes.stream().anyMatch(cause -> message(cause).contains("enumerate"));
    }

    private static String withCure(String message) {
        String problem = firstLine(message);
        if (problem.matches("(Encountered|Incorrect syntax).*")) {
            return problem + " Mend the syntax there. A name that is a keyword needs `backticks`.";
        }
        if (problem.matches("Object '(components|bridges)' not found.*")) {
            return problem + " Define a table or view 'edges' first, with the columns source and target.";
        }
        if (problem.startsWith("Could not find any")) {
            return problem + " Check its spelling, or add its jar with --jar.";
        }
        if (problem.contains("doesn't support consuming")) {
            return problem.replaceFirst(" which is produced by.*", ".")
                    + " The result is updating, so it needs a sink with a primary key, such as upsert-kafka.";
        }
        if (problem.startsWith("Sort on a non-time-attribute")) {
            return "A result that never ends cannot be sorted. Drop the ORDER BY, or give it a LIMIT.";
        }
        // These name the culprits on their next lines, and then all that would have been right.
        return message.matches("(?s)(Unsupported options|One or more required|Column types of query).*")
                ? oneLine(message.replaceFirst("(?s)\\s*Supported options:.*", ""))
                : problem;
    }

    private static String firstLine(String message) {
        return oneLine(message.strip().lines().findFirst().orElse(""));
    }

    private static String oneLine(String message) {
        String line = message.strip().replaceAll("\\s*\\R\\s*", " ");
        line = line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
        return line.endsWith(".") || line.endsWith("?") ? line : line + ".";
    }

    private static String message(Throwable cause) {
        String message = cause.getMessage();
        return message == null ? cause.toString() : message;
    }

    private static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable next = failure; next != null && !causes.contains(next); next = next.getCause()) {
            next = SerializedThrowable.get(next, Diagnosis.class.getClassLoader());
            causes.add(next);
        }
        return causes;
    }
}
