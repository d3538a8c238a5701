package io.tombolo.formats;

import java.io.Serializable;

/** A column of a result. */
public record Column(String name, Type type) implements Serializable {
    /** What a column's cells hold. */
    public enum Type {
        ID,
        INTEGER,
        /** Never negative, so that -1 can stand for an empty cell. */
        OPTIONAL_COUNT,
        /** In the form of {@link io.tombolo.ids.Weights}. */
        WEIGHT
    }
}
