package io.tombolo.keyed;

/** The byte that leads each record of the state, so that a later layout can read the records of an earlier one. */
final class StateVersion {
    static final byte CURRENT = 1;

    private StateVersion() {}

    static void check(byte version) {
        if (version != CURRENT) {
            throw new IllegalStateException("The state has layout " + version + ", and this release knows only "
                    + CURRENT + ". Open it with the release of Tombolo that wrote it.");
        }
    }
}
