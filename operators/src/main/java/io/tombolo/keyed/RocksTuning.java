package io.tombolo.keyed;

import java.util.Collection;
import org.apache.flink.state.rocksdb.RocksDBOptionsFactory;
import org.rocksdb.ColumnFamilyOptions;
import org.rocksdb.DBOptions;

/** The settings of the graph's RocksDB for which Flink has no option. Flink makes it by its name. */
public final class RocksTuning implements RocksDBOptionsFactory {
    private static final long serialVersionUID = 1;

    /** The manifest grows with each flush and is copied by each checkpoint. By default it starts afresh at 1 GiB. */
    private static final long MANIFEST_BYTES = 128 << 10;

    /** With fewer, a checkpoint's small file would soon have only large ones to be merged with. */
    private static final int SORTED_RUNS = 8;

    @Override
    public DBOptions createDBOptions(DBOptions options, Collection<AutoCloseable> toClose) {
        return options.setMaxManifestFileSize(MANIFEST_BYTES);
    }

    @Override
    public ColumnFamilyOptions createColumnOptions(ColumnFamilyOptions options, Collection<AutoCloseable> toClose) {
        return options.setLevel0FileNumCompactionTrigger(SORTED_RUNS);
    }
}
