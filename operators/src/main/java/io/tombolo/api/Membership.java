package io.tombolo.api;

/** A vertex, and the smallest id in its connected component. */
public record Membership(String vertex, String component) {}
