package io.tombolo.api;

/** An edge that has become a bridge, or is one no longer. The source is the smaller id. */
public record BridgeChange(long epoch, String source, String target, boolean isBridge) {}
