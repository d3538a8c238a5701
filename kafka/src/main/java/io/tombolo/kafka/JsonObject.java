package io.tombolo.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** Writes a flat JSON object. The same fields always give the same bytes, which compaction needs of keys. */
final class JsonObject {
    private final StringBuilder text = new StringBuilder(64).append('{');

    JsonObject put(String name, String value) {
        JsonStringEncoder.getInstance().quoteAsString(value, field(name).append('"'));
        text.append('"');
        return this;
    }

    JsonObject put(String name, long value) {
        field(name).append(value);
        return this;
    }

    byte[] bytes() {
        return toString().getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return text + "}";
    }

    private StringBuilder field(String name) {
        return text.append(text.length() > 1 ? ",\"" : "\"").append(name).append("\":");
    }
}
