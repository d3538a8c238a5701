package io.tombolo.cli;

import java.util.Comparator;
import java.util.List;

/** The list of commands that {@code tombolo --help} prints. */
final class Overview {
    private static final String OTHERS = "More questions";
    private static final List<Group> GROUPS = List.of(
            new Group("Start here", "components", "bridges", "analyze"),
            new Group("Connectivity in detail", "two-edge-components", "cut-vertices", "blocks", "ears", "certificate"),
            new Group("Weights and trees", "clusters", "spanning-forest", "tree", "lca"),
            new Group("Paths and directions", "distances", "strong-components", "spanner"),
            new Group("Choosing without conflicts", "independent-set", "matching", "coloring"),
            new Group(OTHERS),
            new Group("Following a Kafka topic", "stream", "send", "broker"),
            new Group("Trying it out", "demo", "generate"));

    private record Group(String title, List<String> names) {
        Group(String title, String... names) {
            this(title, List.of(names));
        }
    }

    private Overview() {}

    static String of(List<Command> commands) {
        int width = commands.stream()
                        .mapToInt(command -> command.name().length())
                        .max()
                        .orElse(0)
                + 2;
        StringBuilder text = new StringBuilder(
                "Usage: tombolo COMMAND [INPUT...] [OPTIONS]\n\nGraph connectivity on Apache Flink.\n");
        for (Group group : GROUPS) {
            List<Command> members = commands.stream()
                    .filter(command -> title(command).equals(group.title()))
                    .sorted(Comparator.comparing(command -> group.names().indexOf(command.name())))
                    .toList();
            if (!members.isEmpty()) {
                text.append('\n').append(group.title()).append(":\n");
            }
            for (Command command : members) {
                text.append(String.format("  %-" + width + "s%s\n", command.name(), command.summary()));
            }
        }
        return text.append("\n'tombolo COMMAND --help' gives a command's options and an example.")
                .toString();
    }

    private static String title(Command command) {
        return GROUPS.stream()
                .filter(group -> group.names().contains(command.name()))
                .map(Group::title)
                .findFirst()
                .orElse(OTHERS);
    }
}
