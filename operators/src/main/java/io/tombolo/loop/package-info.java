/** The round loop on Flink: three co-located stages of one acyclic job. */
@NullMarked
package io.tombolo.loop;

import org.jspecify.annotations.NullMarked;
