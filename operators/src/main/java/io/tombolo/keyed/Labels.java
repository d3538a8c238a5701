package io.tombolo.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/**
 * How components are named.
 *
 * <p>Stable labels follow one rule, however an epoch is computed. The vertices that share both an old and a new
 * component are a part. An old label is offered to its largest part, or of equal ones to that with the smallest id. A
 * new component takes the offer to its largest part, or of equal ones the smallest label. One with no offer gets a
 * {@linkplain #fresh fresh} label.
 */
public enum Labels {
    STABLE,
    MIN;

    private static final byte MARK = '#';

    /**
     * The component's smallest id, followed by {@code #} and the epoch if it was a label before this epoch. Ids that
     * end like that get the suffix in any case, so that two components can never arrive at one label.
     */
    static byte[] fresh(byte[] smallestId, boolean taken, long epoch) {
        if (!taken && !hasSuffix(smallestId)) {
            return smallestId;
        }
        byte[] digits = Long.toString(epoch).getBytes(UTF_8);
        return ByteBuffer.allocate(smallestId.length + 1 + digits.length)
                .put(smallestId)
                .put(MARK)
                .put(digits)
                .array();
    }

    static boolean hasSuffix(byte[] label) {
        int at = label.length - 1;
        while (at >= 0 && label[at] >= '0' && label[at] <= '9') {
            at--;
        }
        return at >= 0 && at < label.length - 1 && label[at] == MARK;
    }
}
