package io.tombolo.connectivity;

import java.util.Arrays;

/** The vertices that one search has reached, in order. Most searches are so short that a scan beats hashing. */
final class Visited {
    private long[] vertices = new long[4];
    private int size;

    void restart(long origin) {
        vertices[0] = origin;
        size = 1;
    }

    long origin() {
        return vertices[0];
    }

    int size() {
        return size;
    }

    long get(int index) {
        return vertices[index];
    }

    /** Says whether the vertex is new. */
    boolean add(long vertex) {
        for (int i = size - 1; i >= 0; i--) {
            if (vertices[i] == vertex) {
                return false;
            }
        }
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
        }
        vertices[size++] = vertex;
        return true;
    }
}
