/** Runs a script of Flink SQL, in which {@code components} and {@code bridges} answer for the table {@code edges}. */
@NullMarked
package io.tombolo.sql;

import org.jspecify.annotations.NullMarked;
