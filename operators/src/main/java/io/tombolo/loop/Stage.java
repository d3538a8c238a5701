package io.tombolo.loop;

import static java.util.Objects.requireNonNull;

import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.jspecify.annotations.Nullable;

/** An operator of the loop, which holds its subtask's {@link Station} while it is open. */
abstract class Stage<OUT> extends AbstractStreamOperator<OUT> {
    private static final long serialVersionUID = 1L;

    final EngineSettings settings;
    /** Tells apart the loops of one job. */
    String loop = "";

    /** How many loops the job has. They share a task's memory. */
    int loops = 1;

    private transient @Nullable Station station;

    Stage(EngineSettings settings) {
        this.settings = settings;
    }

    @Override
    public void open() throws Exception {
        super.open();
        station = Station.join(loop, loops, settings, getContainingTask().getEnvironment());
    }

    @Override
    public void close() throws Exception {
        try {
            super.close();
        } finally {
            if (station != null) {
                station.close();
                station = null;
            }
        }
    }

    final Station station() {
        return requireNonNull(station, "the operator is not open");
    }
}
