/** Detects the layout of separated text, and reads it. */
@NullMarked
package io.tombolo.formats.separated;

import org.jspecify.annotations.NullMarked;
