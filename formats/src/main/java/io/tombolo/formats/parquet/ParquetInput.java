package io.tombolo.formats.parquet;

import io.tombolo.formats.Detection;
import io.tombolo.formats.FileStore;
import io.tombolo.formats.Input;
import io.tombolo.formats.ReadOptions;
import io.tombolo.formats.Split;
import io.tombolo.formats.StoredFile;
import io.tombolo.formats.TableColumns;
import io.tombolo.formats.TableNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A Parquet file, of which only the needed columns are read. Tasks share out its row groups.
 *
 * @param fields the columns of {@link TableColumns#used()}, as are each group's chunks
 */
public record ParquetInput(
        StoredFile file, TableColumns columns, List<ParquetField> fields, List<ParquetFooter.Group> groups)
        implements Input {
    public static Detection detect(FileStore store, StoredFile file, ReadOptions options, boolean vertices)
            throws IOException {
        if (!vertices && options.skipRows() > 0) {
            throw file.error("is Parquet, which has no lines to skip. Leave out --skip-rows.");
        }
        try {
            ParquetFooter footer = ParquetFooter.read(store, file);
            List<String> names =
                    footer.fields().stream().map(ParquetField::name).toList();
            TableColumns columns = new TableNames(file, "column", names).choose(options, vertices);
            List<ParquetField> fields = new ArrayList<>();
            for (int column : columns.used()) {
                fields.add(footer.fields().get(column));
                refuseType(columns, column, footer.fields().get(column));
            }
            return columns.detection(new ParquetInput(file, columns, fields, footer.groups(columns.used())), "Parquet");
        } catch (ParquetFault fault) {
            throw fault.in(file);
        }
    }

    private static void refuseType(TableColumns columns, int column, ParquetField field) {
        boolean isWeight = column == columns.weight();
        if (isWeight ? !field.canHoldWeights() : field.kind() == ParquetField.Kind.OTHER) {
            throw columns.names()
                    .error(
                            "has the type " + field.typeName() + " in "
                                    + columns.names().cite(column) + ", which is no " + (isWeight ? "weight" : "id"),
                            "Export it as numbers or strings, or choose another with "
                                    + (isWeight ? "--weight" : "--source and --target"));
        }
    }

    @Override
    public boolean canSplit() {
        return true;
    }

    @Override
    public Tally read(Split split) throws IOException {
        long rows = 0;
        for (ParquetFooter.Group group : groups) {
            long place = placeOf(group);
            if (place >= split.from() && place < split.to()) {
                try (ParquetRows reader = new ParquetRows(this, split)) {
                    rows += reader.read(group);
                } catch (ParquetFault fault) {
                    throw fault.in(file);
                }
            }
        }
        return Tally.ofRows(columns.listsVertices() ? 0 : rows);
    }

    /** Where the group's middle would be if all rows were of one size, so that tasks get about as many each. */
    private long placeOf(ParquetFooter.Group group) {
        ParquetFooter.Group last = groups.get(groups.size() - 1);
        double share =
                ((double) group.firstRow() + (double) group.rows() / 2) / (double) (last.firstRow() + last.rows());
        return Math.min((long) (share * (double) file.size()), file.size() - 1);
    }
}
