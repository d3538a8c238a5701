/** Reads and writes Parquet, without Hadoop. */
@NullMarked
package io.tombolo.formats.parquet;

import org.jspecify.annotations.NullMarked;
