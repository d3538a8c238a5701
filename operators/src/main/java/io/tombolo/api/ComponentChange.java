package io.tombolo.api;

import org.jspecify.annotations.Nullable;

/**
 * A vertex's new component.
 *
 * @param component its label, or null if the vertex has left the graph
 */
public record ComponentChange(
        long epoch, String vertex, @Nullable String component) {}
