/** Where jobs run: an embedded cluster, a remote one, or the one that started this program. */
@NullMarked
package io.tombolo.cluster;

import org.jspecify.annotations.NullMarked;
