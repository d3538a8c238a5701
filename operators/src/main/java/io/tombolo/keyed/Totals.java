package io.tombolo.keyed;

/**
 * The whole graph at the end of an epoch.
 *
 * @param updates all since the graph was empty
 * @param edges without self-loops
 * @param changes how many this epoch published
 */
public record Totals(long epoch, long updates, long vertices, long edges, long components, long bridges, long changes) {
    static final Totals EMPTY = new Totals(0, 0, 0, 0, 0, 0, 0);
}
