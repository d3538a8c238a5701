/** Spark's library algorithms, from an edge file to result files. */
@NullMarked
package io.tombolo.peers.spark;

import org.jspecify.annotations.NullMarked;
