package io.tombolo.stream;

import io.tombolo.config.Settings;
import io.tombolo.config.StreamOptions;
import io.tombolo.config.UsageException;
import io.tombolo.kafka.Connection;
import io.tombolo.kafka.EpochLog;
import io.tombolo.kafka.Origin;
import io.tombolo.kafka.TopicAdmin;
import io.tombolo.kafka.Topics;
import java.util.Optional;
import java.util.concurrent.ExecutionException;

/** Refuses topics that do not go with the state, before any job has touched them. */
final class Admission {
    private Admission() {}

    /**
     * Creates the topics that are missing, and returns them as they are then.
     *
     * @param named whether the user chose the state
     */
    static Origin check(Settings settings, Topics topics, Optional<SavedState> state, boolean named)
            throws ExecutionException, InterruptedException {
        Connection connection = StreamJob.connection(settings);
        boolean copied = settings.get(StreamOptions.COPIED_TOPIC);
        Optional<Origin> saved = state.flatMap(SavedState::origin);
        String subject = "The state in " + state.map(SavedState::folder).orElse("");
        Topics before = saved.map(Origin::topics).orElse(topics);
        if (!before.input().equals(topics.input())) {
            throw new UsageException(subject + " was read from topic " + before.input() + ", not " + topics.input()
                    + ". Give --topic " + before.input() + ", or a new --state-dir.");
        }
        boolean moves = !before.prefix().equals(topics.prefix());
        if (moves && !named) {
            throw new UsageException(subject + " publishes to the prefix " + before.prefix() + ", not "
                    + topics.prefix() + ". Give --output-prefix " + before.prefix()
                    + ", or name the state with --from-savepoint to fill the new topics from it.");
        }
        try (TopicAdmin admin = new TopicAdmin(connection)) {
            admin.createMissing(topics);
            if (state.isEmpty() && settings.find(StreamOptions.INITIAL).isEmpty()) {
                admin.requireWholeHistory(topics.input());
            }
        }
        Origin now = Origin.of(connection, topics);
        if (saved.isPresent() && !copied && !saved.get().inputId().equals(now.inputId())) {
            throw new UsageException(subject + " was read from another topic named " + topics.input()
                    + ": this one was created again, or is on another cluster. Check --bootstrap, or start with a new"
                    + " --state-dir and --output-prefix. If it is a copy with the same offsets, add --copied-topic.");
        }
        if ((state.isEmpty() || moves) && EpochLog.lastEpoch(connection, topics) > 0) {
            throw new UsageException(topics.epochs() + " holds the epochs of an earlier job, whose state is not in "
                    + state.map(SavedState::folder).orElse(settings.get(StreamOptions.STATE_DIR))
                    + ". Give that job's --state-dir or --from-savepoint, or a new --output-prefix.");
        }
        return now;
    }
}
