/** A class for each batch command: its options, its columns, and the algorithm that it calls. */
@NullMarked
package io.tombolo.batch.commands;

import org.jspecify.annotations.NullMarked;
