package io.tombolo.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/**
 * One whole process.
 *
 * @param stopped whether it was still running at the limit, which makes both figures lower bounds
 */
record Timing(double seconds, double peakMebibytes, boolean stopped) {
    /** Waits for a process that has just been started, and fails if it does. */
    static Timing of(Launched launched, double limitSeconds) throws IOException, InterruptedException {
        Process process = launched.process();
        double peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, Footprint.peakResident(process.pid()));
            if (launched.seconds() > limitSeconds) {
                process.destroyForcibly().waitFor();
                return new Timing(limitSeconds, peak, true);
            }
        }
        double seconds = launched.seconds();
        if (process.exitValue() != 0) {
            launched.requireAlive();
        }
        return new Timing(seconds, peak, false);
    }
}
