package example;

import org.apache.flink.table.functions.ScalarFunction;

/** A function for scripts that only {@code --jar} brings: the station of a port, which is its number less the last digit. */
public final class Station extends ScalarFunction {
    private static final long serialVersionUID = 1;

    public Integer eval(Integer port) {
        return port == null ? null : port / 10;
    }
}
