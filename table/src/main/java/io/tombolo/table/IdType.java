package io.tombolo.table;

import java.util.function.Function;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ResolvedSchema;
import org.apache.flink.table.types.DataType;
import org.apache.flink.types.Row;

/** The type of the ids in the answers. It is that of the edges, so that joins need no cast. Each holds those before it. */
@SuppressWarnings("ImmutableEnumChecker") // Flink's types are immutable, but not marked so.
enum IdType {
    INT(DataTypes.INT(), Types.INT, Integer::valueOf),
    BIGINT(DataTypes.BIGINT(), Types.LONG, Long::valueOf),
    STRING(DataTypes.STRING(), Types.STRING, id -> id);

    private final DataType dataType;
    private final TypeInformation<?> type;
    private final Function<String, Object> parser;

    IdType(DataType dataType, TypeInformation<?> type, Function<String, Object> parser) {
        this.dataType = dataType;
        this.type = type;
        this.parser = parser;
    }

    static IdType of(ResolvedSchema edges) {
        IdType source = of(edges, "source");
        IdType target = of(edges, "target");
        return source.compareTo(target) > 0 ? source : target;
    }

    private static IdType of(ResolvedSchema edges, String name) {
        Column column = edges.getColumn(name)
                .orElseThrow(() -> new ValidationException("The edges have no column '" + name + "', only "
                        + String.join(", ", edges.getColumnNames())
                        + ". Name their ends in a view, as in SELECT a AS source, b AS target."));
        return switch (column.getDataType().getLogicalType().getTypeRoot()) {
            case TINYINT, SMALLINT, INTEGER -> INT;
            case BIGINT -> BIGINT;
            case CHAR, VARCHAR -> STRING;
            default ->
                throw new ValidationException("The edges' column '" + name + "' is " + column.getDataType()
                        + ", and an id is a string or an integer. Cast it in a view, as in CAST(" + name
                        + " AS STRING).");
        };
    }

    DataType dataType() {
        return dataType.notNull();
    }

    TypeInformation<Row> pair() {
        return Types.ROW(type, type);
    }

    TypeInformation<Row> pair(String first, String second) {
        return Types.ROW_NAMED(new String[] {first, second}, type, type);
    }

    /** Gives a row of two ids as text this type. */
    Row parse(Row text) {
        return Row.ofKind(text.getKind(), parser.apply(text.getFieldAs(0)), parser.apply(text.getFieldAs(1)));
    }
}
