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
        int source = 0;
        int id = 0;
        for (int length = in.read(block); length > 0; length = in.read(block)) {
            for (int at = 0; at < length; at++) {
                int digit = block[at] - '0';
                if (digit >= 0) {
                    id = 10 * id + digit;
                } else {
                    if (block[at] == '\n') {
                        join(root(source), root(id));
                    }
                    source = id;
                    id = 0;
                }
            }
        }
    }

    private void join(int a, int b) {
        above[Math.max(a, b)] = Math.min(a, b) + 1;
    }

    private int root(int id) {
        if (id >= above.length) {
            above = Arrays.copyOf(above, 2 * Integer.highestOneBit(id));
        }
        if (above[id] == 0) {
            above[id] = id + 1;
        }
        int at = id;
        while (above[at] != at + 1) {
            above[at] = above[above[at] - 1];
            at = above[at] - 1;
        }
        return at;
    }
}
