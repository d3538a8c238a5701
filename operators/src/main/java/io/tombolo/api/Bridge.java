package io.tombolo.api;

/** An edge whose loss would split a component, and the vertices left on each side. The source is the smaller id. */
public record Bridge(String source, String target, long sourceSide, long targetSide) {}
