/** Result files, and the folder in which they appear together. */
@NullMarked
package io.tombolo.formats.results;

import org.jspecify.annotations.NullMarked;
