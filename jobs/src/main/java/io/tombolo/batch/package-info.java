/** The batch commands: edge files in, one Flink job, result files out. */
@NullMarked
package io.tombolo.batch;

import org.jspecify.annotations.NullMarked;
