package io.tombolo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** One piece of work, done by several systems. The first is the measure of the others, in its time and its answer. */
final class Contest {
    /** A run that takes longer is not repeated. */
    private static final double SHORT_SECONDS = 20;

    private final String work;
    private final Answer answer;
    private final Rules rules;
    private final List<Standing> standings = new ArrayList<>();
    private OptionalLong expected = OptionalLong.empty();

    /**
     * What all contests of a run share.
     *
     * @param limitSeconds when a peer is stopped
     */
    record Rules(Path folder, int repeats, double limitSeconds, Set<Peer> peers, MarkdownTable table) {
        Path out() {
            return folder.resolve("out");
        }

        Path scratch() {
            return folder.resolve("scratch");
        }
    }

    Contest(String work, Answer answer, Rules rules) {
        this.work = work;
        this.answer = answer;
        this.rules = rules;
    }

    List<Standing> standings() {
        return standings;
    }

    /** Runs Tombolo, and checks its answer. */
    void tombolo(String system, Path edges, String... command) throws IOException, InterruptedException {
        tomboloUnchecked(system, edges, command);
        check(system);
    }

    /** For a run whose answer cannot be compared with the others'. */
    void tomboloUnchecked(String system, Path edges, String... command) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of(edges.toString(), "--output=" + rules.out()));
        run(system, Launched.tombolo(arguments), Double.POSITIVE_INFINITY);
    }

    /** Runs a peer if it takes part, and checks its answer if it gives one. */
    void peer(Peer peer, Path edges, String... more) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of(edges.toString(), rules.out().toString()));
        arguments.addAll(List.of(more));
        if (rules.peers().contains(peer)
                && run(peer.label(), peer.command(rules.scratch(), arguments), rules.limitSeconds())
                && peer != Peer.EMPTY_JOB) {
            check(peer.label());
        }
    }

    /** Says whether the last run finished. */
    private boolean run(String system, List<String> command, double limit) throws IOException, InterruptedException {
        List<Timing> runs = new ArrayList<>();
        Timing last;
        do {
            Folders.delete(Files.createDirectories(rules.out()));
            Files.createDirectories(rules.scratch());
            try (Launched launched = Launched.process(rules.folder().resolve("job.log"), "", command)) {
                last = Timing.of(launched, limit);
            }
            Folders.delete(rules.scratch());
            runs.add(last);
        } while (runs.size() < rules.repeats() && last.seconds() < SHORT_SECONDS && !last.stopped());
        Standing standing = new Standing(work, system, runs);
        standings.add(standing);
        double seconds = standing.median().seconds();
        rules.table()
                .row(
                        standings.size() == 1 ? work : "",
                        system,
                        standing.atLeast("%.1f", seconds),
                        standing.spread(),
                        standing.atLeast("%,.0f", standing.median().peakMebibytes()),
                        standing.atLeast(
                                "%.2f", seconds / standings.get(0).median().seconds()));
        return !last.stopped();
    }

    private void check(String system) throws IOException {
        long checksum = answer.checksum(rules.out());
        if (expected.orElse(checksum) != checksum) {
            throw new IllegalStateException(
                    system + " disagrees with " + standings.get(0).system() + " on " + work + ".");
        }
        expected = OptionalLong.of(checksum);
    }
}
