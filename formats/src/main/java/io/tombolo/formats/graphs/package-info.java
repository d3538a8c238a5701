/** Recognises and reads the formats of the graph collections. */
@NullMarked
package io.tombolo.formats.graphs;

import org.jspecify.annotations.NullMarked;
