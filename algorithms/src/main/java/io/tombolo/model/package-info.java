/** The AMPC model: tasks, rounds, sealed tables and batched lookups, over any link and any page store. */
@NullMarked
package io.tombolo.model;

import org.jspecify.annotations.NullMarked;
