package io.tombolo;

import io.tombolo.cli.Completion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The build's entry point, which writes the shell completion for the archive to the file that it is given. */
public final class CompletionMain {
    private CompletionMain() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), Completion.script(Commands.all()));
    }
}
