package io.tombolo.keyed;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A message between tasks, which grows as it is written. A {@link ByteBuffer} reads it. */
final class Encoded {
    private ByteBuffer out = ByteBuffer.allocate(64);

    static byte[] read(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    Encoded putId(byte[] id) {
        return putBytes(id, id.length);
    }

    Encoded putBytes(byte[] bytes, int length) {
        room(Integer.BYTES + length).putInt(length).put(bytes, 0, length);
        return this;
    }

    Encoded putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Encoded putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Encoded putFlag(boolean flag) {
        room(1).put((byte) (flag ? 1 : 0));
        return this;
    }

    byte[] toArray() {
        return Arrays.copyOf(out.array(), out.position());
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * (out.position() + bytes)).put(out.flip());
        }
        return out;
    }
}
