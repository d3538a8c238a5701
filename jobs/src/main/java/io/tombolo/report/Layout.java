package io.tombolo.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places the nodes of a small connected graph so that their distances on the page follow those along its links, by
 * stochastic descent on the stress (Zheng, Pawar and Goodman). The same graph always gets the same places.
 */
final class Layout {
    private static final int PASSES = 200;
    private static final double GAP = 7;

    final double[] x;
    final double[] y;

    /** Takes the lengths of the links, infinite where there is none, and the radii of the nodes. */
    Layout(double[][] lengths, double[] radii) {
        int count = lengths.length;
        Random random = new Random(1);
        x = random.doubles(count).toArray();
        y = random.doubles(count).toArray();
        double[][] distances = shortestPaths(lengths);
        List<int[]> pairs = new ArrayList<>();
        double longest = 1;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                pairs.add(new int[] {a, b});
                longest = Math.max(longest, distances[a][b]);
            }
        }
        for (int pass = 0; pass < PASSES; pass++) {
            double step = longest * longest * Math.pow(1e-5, pass / (PASSES - 1.0));
            Collections.shuffle(pairs, random);
            for (int[] pair : pairs) {
                pull(pair[0], pair[1], distances[pair[0]][pair[1]], step);
            }
            for (int[] pair : pairs) {
                keepApart(pair[0], pair[1], lengths[pair[0]][pair[1]], radii[pair[0]] + GAP + radii[pair[1]]);
            }
        }
        layFlat();
    }

    /** Stress alone would press a crowd round a hub into the hub, and into each other. */
    private void keepApart(int a, int b, double link, double least) {
        if (Double.isFinite(link)) {
            pull(a, b, link, link * link / 2);
        } else if (Math.hypot(x[a] - x[b], y[a] - y[b]) < least) {
            pull(a, b, least, least * least);
        }
    }

    private void pull(int a, int b, double distance, double step) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        double now = Math.max(1e-9, Math.hypot(dx, dy));
        double move = Math.min(1, step / (distance * distance)) * (now - distance) / now / 2;
        x[a] -= move * dx;
        y[a] -= move * dy;
        x[b] += move * dx;
        y[b] += move * dy;
    }

    /** Turns the drawing so that its long axis runs across the page. */
    private void layFlat() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double skew = 0;
        double spread = 0;
        for (int node = 0; node < x.length; node++) {
            x[node] -= meanX;
            y[node] -= meanY;
            skew += 2 * x[node] * y[node];
            spread += x[node] * x[node] - y[node] * y[node];
        }
        double angle = Math.atan2(skew, spread) / 2;
        for (int node = 0; node < x.length; node++) {
            double along = x[node] * Math.cos(angle) + y[node] * Math.sin(angle);
            y[node] = y[node] * Math.cos(angle) - x[node] * Math.sin(angle);
            x[node] = along;
        }
    }

    private static double[][] shortestPaths(double[][] lengths) {
        double[][] distances = Arrays.stream(lengths).map(double[]::clone).toArray(double[][]::new);
        for (int via = 0; via < distances.length; via++) {
            for (double[] from : distances) {
                for (int to = 0; to < from.length; to++) {
                    from[to] = Math.min(from[to], from[via] + distances[via][to]);
                }
            }
        }
        return distances;
    }
}
