package io.tombolo.formats;

import java.io.Serializable;

/**
 * What one task read.
 *
 * @param rows edge rows, repeats and self-loops included; the lines of a vertex list are not rows
 */
public record ReadCounts(long rows) implements Serializable {}
