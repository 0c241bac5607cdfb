package org.winrate.app.cli;

import java.util.List;
import org.winrate.app.command.Usage;
import org.winrate.app.report.Figures;

/** The help for a command line that names no whole command. */
final class Overview {
    private static final List<String> HELP = List.of("--help", "-h", "help");

    private Overview() {}

    /** Lists the commands, or those of a family such as {@code design}, if help was asked for; refuses otherwise. */
    static String forArguments(List<Usage> all, List<String> args) {

        if (args.isEmpty() || HELP.contains(args.get(0))) {
            return "Exact statistics for win/loss experiments that stop on a rule.\n\n" + list(all) + """

                    Examples:
                      winrate bias --p 55% --target 10
                      winrate correct --wins 30 --losses 20 --target 10

                    'winrate COMMAND --help' gives a command's flags, and 'winrate --version' the version.
                    """;
        }
        List<Usage> family = all.stream()
                .filter(command -> command.words().get(0).equals(args.get(0)))
                .toList();
        if (family.isEmpty()) {
            List<String> names = all.stream()
                    .map(command -> command.words().get(0))
                    .distinct()
                    .toList();
            throw new UsageException("'" + args.get(0) + "' is not a command; start with " + Figures.list(names, "or"));
        }
        if (args.size() == 2 && HELP.contains(args.get(1))) {
            return list(family);
        }
        throw new UsageException("choose "
                + Figures.list(
                        family.stream()
                                .map(command -> "'" + command.name() + "'")
                                .toList(),
                        "or"));
    }

    private static String list(List<Usage> commands) {
        int width = commands.stream()
                .mapToInt(command -> command.name().length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder("Usage: winrate COMMAND [FLAGS]\n\n");
        for (Usage command : commands) {
            String name = command.name();
            text.append("  ")
                    .append(name)
                    .append(" ".repeat(width + 2 - name.length()))
                    .append(command.summary())
                    .append('\n');
        }
        return text.toString();
    }
}
