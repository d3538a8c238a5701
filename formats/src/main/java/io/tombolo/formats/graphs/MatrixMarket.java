package io.tombolo.formats.graphs;

import io.tombolo.formats.Detection;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.separated.WeightColumn;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the header of a Matrix Market file. Each stored entry is an edge between its row and its column. */
final class MatrixMarket {
    private static final String SIZE = "the numbers of rows, columns and entries";

    private MatrixMarket() {}

    /** Without a banner, it is a general matrix with values if the first entry has one. */
    static Detection detect(Opening opening, Opening.@Nullable Line banner, ReadOptions options) throws IOException {
        List<Opening.Line> rows = opening.rows();
        int values = banner == null
                ? (rows.size() > 1 && rows.get(1).width() > 2 ? 1 : 0)
                : values(opening, banner, options);
        Opening.Line size = opening.header(SIZE);
        if (size.width() != 3 || !size.hasOnlyNumbersFrom(0)) {
            throw opening.error(
                    size,
                    "is no size line of Matrix Market, which has " + SIZE
                            + " in up to 18 digits. Mend it, or give --format csv if the file only lists edges.");
        }
        boolean square = size.number(0) == size.number(1);
        boolean symmetric = banner != null && !banner.text().contains(" general");
        if (!square && symmetric) {
            throw opening.error(
                    size, "is not square, as a symmetric matrix must be. Correct it, or the banner above it.");
        }
        Declared declared = square
                ? Declared.oneSide(size.number(0), size.number(2)).undirectedIf(symmetric)
                : new Declared(
                        new Declared.Side("row:", size.number(0)),
                        new Declared.Side("column:", size.number(1)),
                        size.number(2));
        CoordinateInput.Shape shape = CoordinateInput.Shape.of(
                CoordinateInput.Lead.NOTHING,
                WordInput.BLANKS,
                values,
                values == 0 ? WeightColumn.ABSENT : 0,
                opening.file(),
                options);
        return CoordinateInput.detection(
                "Matrix Market", opening.file(), size.next(), declared.withinLimit(opening, size), shape, options);
    }

    /** How many numbers make an entry's value. */
    private static int values(Opening opening, Opening.Line banner, ReadOptions options) throws IOException {
        Matcher kind = Pattern.compile(
                        "%+ ?matrixmarket matrix (coordinate|array) (pattern|integer|unsigned-integer|real|double|complex) (general|symmetric|skew-symmetric|hermitian)( .*)?")
                .matcher(banner.text());
        if (!kind.matches()) {
            throw opening.error(
                    banner, "is no banner of a matrix. Make it like '%%MatrixMarket matrix coordinate real general'.");
        }
        if (kind.group(1).equals("array")) {
            throw opening.error(
                    banner,
                    "starts a dense array, which does not say which entries are edges. Save it as a sparse matrix, in the coordinate format.");
        }
        boolean complex = kind.group(2).equals("complex");
        if (complex && options.weighted() && options.weight() == null) {
            throw opening.error(
                    banner,
                    "has complex values, which are no weights. Give --weight 3 for the real parts, 4 for the imaginary ones, or none.");
        }
        return complex ? 2 : kind.group(2).equals("pattern") ? 0 : 1;
    }
}
