/** Updates from Kafka, and changes back to it. */
@NullMarked
package io.tombolo.kafka;

import org.jspecify.annotations.NullMarked;
