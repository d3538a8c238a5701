package io.tombolo.keyed;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;

/**
 * Some neighbours of a vertex, in no order, changed in place.
 *
 * <pre>
 * for each: flags (1) | length of id (2, high byte first) | id in UTF-8
 * </pre>
 */
final class NeighbourPage {
    /** The edge is in the graph. */
    static final int PRESENT = 1;

    /** The edge was last published as a bridge. Such an entry outlasts its edge until the tombstone is out. */
    static final int BRIDGE = 2;

    private static final int HEAD = 3;

    interface Visitor {
        void accept(byte[] bytes, int start, int length, int flags);
    }

    private byte[] bytes;
    private int end;

    NeighbourPage() {
        this(ByteArrays.EMPTY_ARRAY);
    }

    NeighbourPage(byte[] bytes) {
        this.bytes = bytes;
        end = bytes.length;
    }

    byte[] bytes() {
        return bytes;
    }

    int byteSize() {
        return end;
    }

    int flags(byte[] id) {
        int at = find(id);
        return at == end ? 0 : bytes[at];
    }

    /** Sets or clears a flag and returns the flags as they were. An entry exists while it has a flag. */
    int setFlag(byte[] id, int flag, boolean on) {
        int at = find(id);
        if (at == end) {
            if (on) {
                append(id, 0, id.length, flag);
            }
            return 0;
        }
        int before = bytes[at];
        bytes[at] = (byte) (on ? before | flag : before & ~flag);
        if (bytes[at] == 0) {
            end -= HEAD + id.length;
            System.arraycopy(bytes, at + HEAD + id.length, bytes, at, end - at);
        }
        return before;
    }

    void append(byte[] id, int start, int length, int flags) {
        bytes = ByteArrays.grow(bytes, end + HEAD + length);
        bytes[end] = (byte) flags;
        bytes[end + 1] = (byte) (length >>> Byte.SIZE);
        bytes[end + 2] = (byte) length;
        System.arraycopy(id, start, bytes, end + HEAD, length);
        end += HEAD + length;
    }

    void forEach(Visitor visitor) {
        for (int at = 0; at < end; at += HEAD + idLength(at)) {
            visitor.accept(bytes, at + HEAD, idLength(at), bytes[at]);
        }
    }

    private int find(byte[] id) {
        int at = 0;
        byte last = id[id.length - 1];
        while (at < end) {
            int next = at + HEAD + idLength(at);
            // The last byte tells most ids apart.
            if (bytes[next - 1] == last && Arrays.equals(bytes, at + HEAD, next, id, 0, id.length)) {
                break;
            }
            at = next;
        }
        return at;
    }

    private int idLength(int at) {
        return Byte.toUnsignedInt(bytes[at + 1]) << Byte.SIZE | Byte.toUnsignedInt(bytes[at + 2]);
    }
}
