/**
 * Components and bridges for a program of Flink's Table API: see {@link io.tombolo.table.GraphTables}. Like {@code
 * io.tombolo.api}, this package is public API.
 */
@NullMarked
package io.tombolo.table;

import org.jspecify.annotations.NullMarked;
