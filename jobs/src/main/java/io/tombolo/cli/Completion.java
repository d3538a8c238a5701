package io.tombolo.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** The script that completes commands, options and their values in bash and zsh. */
public final class Completion {
    private Completion() {}

    public static String script(List<Command> commands) {
        CommandSpec tombolo = CommandSpec.create().name("tombolo").mixinStandardHelpOptions(true);
        commands.forEach(command -> tombolo.addSubcommand(command.name(), new Syntax(command).spec()));
        return AutoComplete.bash("tombolo", new picocli.CommandLine(tombolo));
    }
}
