package io.tombolo.api;

/**
 * An undirected edge. A self-loop only adds its vertex.
 *
 * <p>An id is any well-formed text of 1 to 32,000 UTF-8 bytes, taken exactly as given.
 */
public record Edge(String source, String target) {
    public Edge {
        Ids.check(source);
        Ids.check(target);
    }
}
