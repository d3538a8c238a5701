/** The peers that need no classpath of their own. Each is a program from an edge file to a result file. */
@NullMarked
package io.tombolo.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
