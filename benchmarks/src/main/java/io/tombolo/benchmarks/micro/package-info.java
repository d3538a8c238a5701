/** JMH benchmarks of the hot loops. Each gives nanoseconds for one edge, row or lookup. */
@NullMarked
package io.tombolo.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
