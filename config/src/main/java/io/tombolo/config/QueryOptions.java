package io.tombolo.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that only some batch commands take. */
public final class QueryOptions {
    private static final Type<List<Double>> NUMBERS =
            new Type<>("T1,T2", "finite numbers with commas between them, such as 0.5,0.9", QueryOptions::parseNumbers);

    public static final Option<String> WEIGHT = Option.of(
            "weight",
            Type.text("COLUMN"),
            "The column of each edge's weight, by name or position from 1, or none. Default: one with a usual name, or the third if there is no header.");

    public static final Option<Boolean> MAXIMUM = Option.flag("maximum", "Find the heaviest forest, not the lightest.");

    public static final Option<List<Double>> THRESHOLDS =
            Option.of("thresholds", NUMBERS, "For each of these, link the edges that weigh at least as much.");

    public static final Option<String> ROOT = Option.of(
            "root", Type.text("VERTEX"), "The root of the tree that holds it. Default: each tree's smallest id.");

    public static final Option<String> PAIRS =
            Option.of("pairs", Type.text("FILE"), "The pairs of vertices to ask about, written as edges are.");

    public static final Option<Boolean> PATHS =
            Option.flag("paths", "Give a row for each vertex on the path between a pair.");

    public static final Option<String> FROM = Option.of("from", Type.text("VERTEX"), "Where the paths start.");
    public static final Option<Boolean> DIRECTED =
            Option.flag("directed", "Follow each edge only from its source to its target.");
    public static final Option<Boolean> HOPS = Option.flag("hops", "Count edges, and read no weights.");
    public static final Option<Long> STRETCH = Option.of(
            "stretch",
            Type.atLeast(1),
            "How many times longer a distance may get. An even number does no more than the one below it.");
    public static final Option<Long> K =
            Option.of("k", Type.atLeast(1), "Keep the cuts of fewer vertices or edges than this.");
    public static final Option<Long> SIZE = Option.of(
            "size",
            Type.atLeast(2),
            "For rmat the logarithm of the ids, for road the grid's side, and otherwise the vertices. Default: 16, 300, or 100000.");

    private QueryOptions() {}

    private static Optional<List<Double>> parseNumbers(String text) {
        List<Double> numbers = new ArrayList<>();
        for (String number : text.split(",", -1)) {
            if (!number.strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
                    || Double.isInfinite(Double.parseDouble(number))) {
                return Optional.empty();
            }
            numbers.add(Double.parseDouble(number));
        }
        return Optional.of(numbers);
    }
}
