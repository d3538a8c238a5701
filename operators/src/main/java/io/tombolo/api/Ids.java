package io.tombolo.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** Refuses a bad id where it is made, so that the stack trace leads to the user's code. */
final class Ids {
    private static final int MOST_BYTES = 32_000;
    private static final int MOST_BYTES_A_CHAR = 3;

    private Ids() {}

    static void check(@Nullable String id) {
        if (id == null || id.isEmpty()) {
            throw new IllegalArgumentException("A vertex id is null or empty. Filter such edges out first.");
        }
        if (id.length() > MOST_BYTES / MOST_BYTES_A_CHAR && id.getBytes(UTF_8).length > MOST_BYTES) {
            throw new IllegalArgumentException("A vertex id has more than " + MOST_BYTES + " bytes. Shorten it.");
        }
        for (int at = 0; at < id.length(); ) {
            int codePoint = id.codePointAt(at);
            // UTF-8 would turn it into a question mark, and so merge two ids.
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                throw new IllegalArgumentException(
                        "A vertex id holds half of a surrogate pair. Cut text between whole characters.");
            }
            at += Character.charCount(codePoint);
        }
    }
}
