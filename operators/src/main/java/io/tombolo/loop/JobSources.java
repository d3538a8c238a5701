package io.tombolo.loop;

import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.streaming.api.functions.source.legacy.InputFormatSourceFunction;
import org.apache.flink.streaming.api.transformations.LegacySourceTransformation;
import org.apache.flink.streaming.api.transformations.WithBoundedness;

/** Tells whether a job's input ends. */
public final class JobSources {
    private JobSources() {}

    /** Whether the step is a source that never ends. Flink says that also of input formats, such as VALUES and JDBC. */
    public static boolean neverEnds(Transformation<?> step) {
        return step instanceof WithBoundedness source
                && source.getBoundedness() != Boundedness.BOUNDED
                && !(step instanceof LegacySourceTransformation<?> legacy
                        && legacy.getOperator().getUserFunction() instanceof InputFormatSourceFunction<?>);
    }
}
