/** The entry points, and the list of commands. */
@NullMarked
package io.tombolo;

import org.jspecify.annotations.NullMarked;
