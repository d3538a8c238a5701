/** Reads JSON Lines. */
@NullMarked
package io.tombolo.formats.json;

import org.jspecify.annotations.NullMarked;
