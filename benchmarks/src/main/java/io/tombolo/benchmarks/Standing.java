package io.tombolo.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One system's repeated runs of one piece of work. */
record Standing(String work, String system, List<Timing> runs) {
    Standing {
        runs = runs.stream().sorted(Comparator.comparingDouble(Timing::seconds)).toList();
    }

    Timing median() {
        return runs.get(runs.size() / 2);
    }

    /** A figure of this system, marked as a lower bound if the run was stopped. */
    String atLeast(String format, double figure) {
        return (median().stopped() ? "> " : "") + String.format(Locale.ROOT, format, figure);
    }

    String spread() {
        return runs.size() == 1
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%.1f to %.1f",
                        runs.get(0).seconds(),
                        runs.get(runs.size() - 1).seconds());
    }
}
