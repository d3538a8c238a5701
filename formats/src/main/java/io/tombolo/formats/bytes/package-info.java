/** From stored bytes to UTF-8 text, and numbers to and from it. */
@NullMarked
package io.tombolo.formats.bytes;

import org.jspecify.annotations.NullMarked;
