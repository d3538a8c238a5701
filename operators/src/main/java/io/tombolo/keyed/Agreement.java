package io.tombolo.keyed;

import io.tombolo.model.Machine;

/**
 * Brings the tasks to one checkpoint. Flink may abort a checkpoint before some task has seen its barrier, and that task
 * then turns up at a later one. The others give way: their checkpoint cannot complete without it.
 */
final class Agreement {
    private Agreement() {}

    /** Returns true once all tasks are at this checkpoint, or false if one of them is past it. */
    static boolean meetAt(Machine machine, long checkpoint) {
        while (true) {
            long latest = machine.max(checkpoint);
            long earliest = machine.min(checkpoint);
            if (checkpoint < latest || earliest == latest) {
                return earliest == latest;
            }
        }
    }
}
