package io.tombolo.formats.parquet;

import io.tombolo.formats.BadInputException;
import io.tombolo.formats.StoredFile;
import java.io.IOException;

/** Bytes that break Parquet's rules, or a part of the format that is not read. */
final class ParquetFault extends IOException {
    private static final long serialVersionUID = 1;

    private ParquetFault(String problemAndCure) {
        super(problemAndCure);
    }

    static ParquetFault damage(String detail) {
        return new ParquetFault("is a damaged Parquet file: " + detail + ". Copy or export it again.");
    }

    static ParquetFault unsupported(String feature, String instead) {
        return new ParquetFault(
                "is a Parquet file with " + feature + ", which is not read. Export it " + instead + ".");
    }

    static void require(boolean holds, String otherwise) throws ParquetFault {
        if (!holds) {
            throw damage(otherwise);
        }
    }

    BadInputException in(StoredFile file) {
        return file.error(String.valueOf(getMessage()));
    }
}
