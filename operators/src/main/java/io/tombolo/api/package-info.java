/**
 * Components and bridges inside your own Flink job: {@link io.tombolo.api.BoundedGraph} for edges that end, and {@link
 * io.tombolo.api.ChangingGraph} for updates that go on.
 *
 * <p>This package and {@code io.tombolo.table} are Tombolo's public Java API. Every other package is internal, whatever its modifiers say, and
 * may change in any release.
 */
@NullMarked
package io.tombolo.api;

import org.jspecify.annotations.NullMarked;
