/** Distributed graphs, and the contraction that several algorithms share. */
@NullMarked
package io.tombolo.graph;

import org.jspecify.annotations.NullMarked;
