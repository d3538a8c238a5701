package io.tombolo.cli;

import io.tombolo.config.Option;
import java.util.List;

/**
 * The script that completes commands, options and their values in bash and zsh. picocli's own leaves out the negated
 * flags, turns off the completion of file names, and changes zsh's options.
 */
public final class Completion {
    private static final String SCRIPT = """
    # Completion for tombolo. Source this file from ~/.bashrc or ~/.zshrc.

    # Given the command, the word before and the word so far, prints the candidates, or nothing for file names.
    _tombolo_words() {
      case "$1 $2 $3" in
    %s  esac
    }

    if [ -n "${ZSH_VERSION:-}" ]; then
      _tombolo() {
        local found=$(_tombolo_words "${words[CURRENT > 2 ? 2 : 1]:t}" "${words[CURRENT - 1]:t}" "$PREFIX")
        if [ -n "$found" ]; then compadd -- ${=found}; else _files; fi
      }
      type compdef >/dev/null || { autoload -U compinit && compinit; }
      compdef _tombolo tombolo
    else
      _tombolo() {
        local found=$(_tombolo_words "${COMP_WORDS[COMP_CWORD > 1]##*/}" "${3##*/}" "$2")
        COMPREPLY=($(compgen -W "$found" -- "$2"))
      }
      complete -o default -F _tombolo tombolo
    fi
    """;

    private Completion() {}

    public static String script(List<Command> commands) {
        List<String> names = commands.stream().map(Command::name).toList();
        StringBuilder cases = new StringBuilder(offer("tombolo tombolo -", List.of("--help", "--version")))
                .append(offer("tombolo tombolo ", names))
                .append(offer("help help ", names));
        for (Command command : commands) {
            String name = command.name() + " ";
            Syntax syntax = new Syntax(command);
            for (Option<?> option : syntax.options()) {
                cases.append(
                        offer(name + "--" + option.name() + " ", option.type().choices()));
            }
            cases.append(offer(name + "'*' -", syntax.flags()));
            if (!command.inputsLabel().equals(Command.FILES)) {
                cases.append(offer(name + name, List.of(command.inputsLabel().split("\\|", -1))));
            }
        }
        return SCRIPT.formatted(cases);
    }

    private static String offer(String start, List<String> words) {
        return words.isEmpty() ? "" : "    '" + start + "'*) echo '" + String.join(" ", words) + "' ;;\n";
    }
}
