package io.tombolo.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Marks the failures of standard output, so that they can be told from those of a file or a socket. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;

    /** Has the message of its cause. */
    static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        Failure(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        try {
            out.write(bytes, start, length);
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
