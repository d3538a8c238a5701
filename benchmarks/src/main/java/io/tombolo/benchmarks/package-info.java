/** Measurements of whole Tombolo processes, printed as Markdown tables. */
@NullMarked
package io.tombolo.benchmarks;

import org.jspecify.annotations.NullMarked;
