/** Seeded graphs, of which any task can produce its share alone. */
@NullMarked
package io.tombolo.generate;

import org.jspecify.annotations.NullMarked;
