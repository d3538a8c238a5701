package io.tombolo.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws standings as an SVG of bars: the median time, its range, and the peak memory. */
final class Chart {
    private static final int ROW = 18;
    private static final int LABELS = 230;
    private static final int BARS = 380;
    private static final int WIDTH = 780;

    private final StringBuilder shapes = new StringBuilder();
    private final double pixelsASecond;
    private int y;

    private Chart(double longest) {
        pixelsASecond = BARS / longest;
    }

    static String of(List<Standing> standings) {
        Chart chart = new Chart(standings.stream()
                .flatMap(standing -> standing.runs().stream())
                .mapToDouble(Timing::seconds)
                .max()
                .orElse(1));
        String work = "";
        for (Standing standing : standings) {
            if (!standing.work().equals(work)) {
                work = standing.work();
                chart.y += ROW * 3 / 2;
                chart.text(8, "bold", work);
            }
            chart.bar(standing);
        }
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12">
                <title>Seconds and peak memory of whole processes</title>
                <rect width="100%%" height="100%%" fill="white"/>
                %s</svg>
                """.formatted(WIDTH, chart.y + ROW, chart.shapes);
    }

    private void bar(Standing standing) {
        y += ROW;
        Timing median = standing.median();
        double fastest = pixelsASecond * standing.runs().get(0).seconds();
        double slowest =
                pixelsASecond * standing.runs().get(standing.runs().size() - 1).seconds();
        String colour = standing.system().startsWith("Tombolo") ? "#1a6fb5" : median.stopped() ? "#d4d4d4" : "#909090";
        text(20, "normal", standing.system());
        box(0, -11, pixelsASecond * median.seconds(), 13, colour);
        box(fastest, -5, slowest - fastest, 2, "black");
        text(
                LABELS + slowest + 6,
                "normal",
                standing.atLeast("%.1f s, ", median.seconds()) + standing.atLeast("%,.0f MiB", median.peakMebibytes()));
    }

    private void box(double left, int above, double width, int height, String colour) {
        shapes.append(String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>%n",
                LABELS + left,
                y + above,
                width,
                height,
                colour));
    }

    private void text(double x, String weight, String words) {
        shapes.append(String.format(
                Locale.ROOT,
                "<text x=\"%.1f\" y=\"%d\" font-weight=\"%s\">%s</text>%n",
                x,
                y,
                weight,
                words.replace("`", "").replace(">", "&gt;")));
    }
}
