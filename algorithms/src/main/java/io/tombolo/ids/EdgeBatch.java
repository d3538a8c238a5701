package io.tombolo.ids;

/**
 * A reusable run of input edges. Edge {@code i} joins ids {@code 2i} and {@code 2i + 1} of {@link #ends()}. A vertex
 * on its own is given as a self-loop.
 */
public final class EdgeBatch {
    private static final int EDGES = 4096;
    private static final int TEXT_BYTES = 1 << 20;

    private final IdBatch ends = new IdBatch();

    public IdBatch ends() {
        return ends;
    }

    public int size() {
        return ends.size() / 2;
    }

    /** Whether it is time to hand the batch on. More edges would still fit. */
    public boolean isFull() {
        return ends.size() >= 2 * EDGES || ends.textSize() >= TEXT_BYTES;
    }

    /** How many edges between integers would make it full. */
    public int room() {
        return EDGES - size();
    }

    public void clear() {
        ends.clear();
    }
}
