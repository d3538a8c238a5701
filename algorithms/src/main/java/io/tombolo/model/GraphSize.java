package io.tombolo.model;

/** The graph that a round took up, as in {@link RoundFigures}. It is all that a snapshot keeps of a round. */
public record GraphSize(String phase, long vertices, long edges) {
    public static GraphSize of(RoundFigures round) {
        return new GraphSize(round.phase(), round.vertices(), round.edges());
    }
}
