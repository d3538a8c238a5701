package io.tombolo.benchmarks;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;

/** What the benchmarks read of a record in the epochs topic. */
@JsonIgnoreProperties(ignoreUnknown = true)
record EpochFigures(long epoch, long updates, long edges, long changes, long lookups, long micros, String method) {}
