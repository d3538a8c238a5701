package io.tombolo.benchmarks;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Repeated measurements of one figure. */
final class Sample {
    private final long[] sorted;

    Sample(LongStream values) {
        sorted = values.sorted().toArray();
    }

    /** The least value that at least this share of all are no greater than. */
    long quantile(double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    long median() {
        return quantile(0.5);
    }

    double mean() {
        return Arrays.stream(sorted).average().orElseThrow();
    }
}
