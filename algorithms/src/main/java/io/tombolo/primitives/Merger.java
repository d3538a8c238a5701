package io.tombolo.primitives;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks several sorted sequences as one. */
public final class Merger<T> {
    private final PriorityQueue<T> waiting;
    private final Comparator<T> order;
    private final Predicate<T> advance;
    private @Nullable T current;

    /** {@code advance} moves a sequence to its next item, if it has one, and {@code order} compares current items. */
    public Merger(List<T> sequences, Predicate<T> advance, Comparator<T> order) {
        this.order = order;
        this.advance = advance;
        waiting = new PriorityQueue<>(order);
        sequences.stream().filter(advance).forEach(waiting::add);
    }

    /** The sequence that now stands on the next item, or null at the end. */
    public @Nullable T next() {
        if (current != null && advance.test(current)) {
            if (waiting.isEmpty() || order.compare(current, waiting.element()) <= 0) {
                return current;
            }
            waiting.add(current);
        }
        current = waiting.poll();
        return current;
    }
}
