package io.tombolo.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** About the least that components can cost: one thread, small integer ids and no checks. Takes {@code EDGES OUT}. */
public final class Floor {
    /** By id: its parent plus one, or 0 if it was not seen. */
    private int[] above = new int[1 << 16];

    private Floor() {}

    public static void main(String[] args) throws IOException {
        Floor floor = new Floor();
        try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
            floor.read(in);
        }
        try (Writer out = Files.newBufferedWriter(
                Files.createDirectories(Path.of(args[1])).resolve("labels"))) {
            for (int id = 0; id < floor.above.length; id++) {
                if (floor.above[id] > 0) {
                    out.write(id + "," + floor.root(id) + "\n");
                }
            }
        }
    }

    private void read(InputStream in) throws IOException {
        byte[] block = new byte[1 << 20];
        int[] ids = new int[block.length / 2 + 2];
        int count = 0;
        int id = 0;
        for (int length = in.read(block); length > 0; length = in.read(block)) {
            for (int at = 0; at < length; at++) {
                int digit = block[at] - '0';
                if (digit >= 0) {
                    id = 10 * id + digit;
                } else {
                    ids[count++] = id;
                    id = 0;
                }
            }
            joinPairs(ids, count);
            ids[0] = ids[Math.max(0, count - 1)];
            count %= 2;
        }
    }

    /** Apart from the parsing, whose branches would keep these cache misses from overlapping. */
    private void joinPairs(int[] ids, int count) {
        for (int end = 0; end + 1 < count; end += 2) {
            int a = root(ids[end]);
            int b = root(ids[end + 1]);
            if (a != b) {
                above[Math.max(a, b)] = Math.min(a, b) + 1;
            }
        }
    }

    private int root(int id) {
        if (id >= above.length) {
            above = Arrays.copyOf(above, 2 * Integer.highestOneBit(id));
        }
        if (above[id] == 0) {
            above[id] = id + 1;
        }
        int[] up = above;
        int at = up[id] - 1;
        if (up[at] != at + 1) {
            for (; up[at] != at + 1; at = up[at] - 1) {
                up[at] = up[up[at] - 1];
            }
            up[id] = at + 1;
        }
        return at;
    }
}
