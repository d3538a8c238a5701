/** The live graph in RocksDB keyed state, and the operator that turns each checkpoint into an epoch. */
@NullMarked
package io.tombolo.keyed;

import org.jspecify.annotations.NullMarked;
