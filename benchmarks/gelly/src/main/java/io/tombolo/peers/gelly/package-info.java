/** Gelly's library algorithms, from an edge file to result files. */
@NullMarked
package io.tombolo.peers.gelly;

import org.jspecify.annotations.NullMarked;
