package io.tombolo.formats.separated;

import io.tombolo.formats.BadInputException;
import io.tombolo.formats.Printable;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.UsualNames;
import java.io.IOException;
import java.util.List;

/** Decides which column holds the weights. */
public final class WeightColumn {
    public static final int ABSENT = -1;

    /** What {@code --weight} takes to have every edge weigh 1. */
    private static final String UNWEIGHTED = "none";

    private static final int THIRD = 2;

    /** The most telling first. */
    private static final List<String> USUAL = List.of(
            "weight",
            "match_probability",
            "score",
            "probability",
            "cost",
            "distance",
            "length",
            "similarity",
            "confidence");

    private WeightColumn() {}

    /** From 0, or {@link #ABSENT}. */
    public static int find(Sample sample, boolean header, Columns ends, ReadOptions options) throws IOException {
        String typed = options.weight();
        if (!options.weighted()
                || (UNWEIGHTED.equals(typed) && !(header && Columns.isNamedIn(sample.first(), typed)))) {
            return ABSENT;
        }
        if (typed == null) {
            return header
                    ? byName(sample.first(), ends)
                    : sample.first().width() > THIRD && !ends.has(THIRD) ? THIRD : ABSENT;
        }
        if (!header && Columns.isName(typed)) {
            throw sample.error(
                    sample.first(), "is no header, so the columns have no names. Give --weight a position from 1.");
        }
        int column = Columns.find(sample, typed, "--weight");
        if (ends.has(column)) {
            throw new BadInputException(
                    "Column " + (column + 1) + " holds an end of each edge. Give --weight another column.");
        }
        return column;
    }

    public static String describe(Sample sample, boolean header, int column) {
        if (column == ABSENT) {
            return "each of weight 1";
        }
        return "weights from column " + (header ? Printable.quote(sample.first().field(column)) : column + 1);
    }

    /** A usual name itself beats one that only ends in it, as {@code match_score} does. */
    public static int byName(Row header, Columns ends) {
        for (boolean whole : new boolean[] {true, false}) {
            for (String usual : USUAL) {
                for (int column = 0; column < header.width(); column++) {
                    String name = String.join(
                            "_",
                            UsualNames.words(header.field(column).replaceFirst(":(?i)(float|double|int|long)$", "")));
                    if (!ends.has(column) && (whole ? name.equals(usual) : name.endsWith("_" + usual))) {
                        return column;
                    }
                }
            }
        }
        return ABSENT;
    }
}
