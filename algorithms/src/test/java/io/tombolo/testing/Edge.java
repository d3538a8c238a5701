package io.tombolo.testing;

import java.io.Serializable;

/** An input row. */
public record Edge(String source, String target, double weight) implements Serializable {
    public Edge(String source, String target) {
        this(source, target, 1);
    }

    public static Edge of(long source, long target) {
        return new Edge(Long.toString(source), Long.toString(target));
    }
}
