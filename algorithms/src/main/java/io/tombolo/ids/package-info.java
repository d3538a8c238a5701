/** Ids and weights as users give them, and their order. */
@NullMarked
package io.tombolo.ids;

import org.jspecify.annotations.NullMarked;
