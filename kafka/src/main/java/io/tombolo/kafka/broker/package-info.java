/** A real one-node Kafka for trials, which stays out of the job jar. */
@NullMarked
package io.tombolo.kafka.broker;

import org.jspecify.annotations.NullMarked;
