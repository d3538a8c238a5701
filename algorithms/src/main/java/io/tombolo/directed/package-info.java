/** What follows arcs in their direction: distances, strong components and topological order. */
@NullMarked
package io.tombolo.directed;

import org.jspecify.annotations.NullMarked;
