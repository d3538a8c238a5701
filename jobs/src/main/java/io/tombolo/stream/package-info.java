/** Continuous mode: the job, and the commands that run it, feed it and show it. */
@NullMarked
package io.tombolo.stream;

import org.jspecify.annotations.NullMarked;
