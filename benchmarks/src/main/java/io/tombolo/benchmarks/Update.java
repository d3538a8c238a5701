package io.tombolo.benchmarks;

import java.util.List;

/** The addition or removal of an edge. */
record Update(boolean adds, long source, long target) {
    static List<Update> undo(List<Update> batch) {
        return batch.stream()
                .map(update -> new Update(!update.adds, update.source, update.target))
                .toList();
    }

    void appendTo(StringBuilder lines) {
        lines.append(adds ? "+ " : "- ")
                .append(source)
                .append(' ')
                .append(target)
                .append('\n');
    }
}
