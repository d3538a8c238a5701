/** Rooted forests, and questions about their subtrees. */
@NullMarked
package io.tombolo.trees;

import org.jspecify.annotations.NullMarked;
