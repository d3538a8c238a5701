package io.tombolo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/** One batch job: the time of its whole process, and its summary. */
record BatchRun(double seconds, double peakMebibytes, JsonNode summary) {
    /** What every algorithm spends alike on reading, numbering, summing up and writing. */
    private static final Set<String> SHARED_PHASES = Set.of("input and output", "number vertices", "sizes");

    long count(String name) {
        return summary.get(name).asLong();
    }

    /** A figure of each of the algorithm's own rounds. */
    LongStream ownRounds(String figure) {
        return StreamSupport.stream(summary.get("per_round").spliterator(), false)
                .filter(round -> !SHARED_PHASES.contains(round.get("phase").asText()))
                .mapToLong(round -> round.get(figure).asLong());
    }

    LongStream byTask(String figure) {
        return StreamSupport.stream(summary.get("per_task").spliterator(), false)
                .mapToLong(task -> task.get(figure).asLong());
    }

    /** The last round is the one that writes the rows. */
    double secondsWithoutOutput() {
        JsonNode rounds = summary.get("per_round");
        return seconds - rounds.get(rounds.size() - 1).get("seconds").asDouble();
    }
}
