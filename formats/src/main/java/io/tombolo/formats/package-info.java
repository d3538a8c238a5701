/** Edge files in, result files out. */
@NullMarked
package io.tombolo.formats;

import org.jspecify.annotations.NullMarked;
