package io.tombolo.formats;

import java.io.Serializable;

/**
 * Where a file's edges are.
 *
 * @param source a column, from 0
 * @param target a column, from 0; the same as {@code source} in a list of vertices
 * @param weight a column, from 0, or {@link WeightColumn#ABSENT}
 * @param firstRow the offset in the text after skipped lines and the header
 * @param header the header as it is written, or empty
 */
record Layout(Delimiter delimiter, int source, int target, int weight, long firstRow, String header)
        implements Serializable {
    boolean listsVertices() {
        return source == target;
    }

    boolean hasWeights() {
        return weight != WeightColumn.ABSENT;
    }

    int fieldsNeeded() {
        return Math.max(source, target) + 1;
    }
}
