package org.winrate.app.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.winrate.app.input.Flag;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One command's flags as picocli sees them. It is built by hand, since reading annotations would slow every start. */
final class Parser {
    private final Command command;
    private final CommandLine line;
    private final Map<Flag, ArgSpec> arguments = new EnumMap<>(Flag.class);

    Parser(Command command) {
        this.command = command;
        CommandSpec spec = CommandSpec.create().name("winrate " + command);
        for (Flag flag : command.flags()) {
            ArgSpec argument = argument(flag);
            arguments.put(flag, argument);
            spec.add(argument);
        }
        spec.add(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .description(command.summary, "")
                .footer("", escaped(command.details))
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(32)
                .sortOptions(false);
        this.line = new CommandLine(spec).setExpandAtFiles(false);
    }

    /** Returns what was typed for each flag, or nothing if help was asked for. */
    Optional<Map<Flag, List<String>>> parse(List<String> args) {
        try {
            if (line.parseArgs(args.toArray(new String[0])).isUsageHelpRequested()) {
                return Optional.empty();
            }
        } catch (CommandLine.ParameterException e) {
            String guess = e instanceof CommandLine.UnmatchedArgumentException unknown
                            && !unknown.getSuggestions().isEmpty()
                    ? " Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?"
                    : "";
            throw new UsageException(e.getMessage() + "." + guess + " See 'winrate " + command + " --help'.");
        }
        Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
        arguments.forEach((flag, argument) -> {
            if (!argument.originalStringValues().isEmpty() && !Objects.equals(argument.getValue(), false)) {
                values.put(flag, argument.originalStringValues());
            }
        });
        return Optional.of(values);
    }

    CommandSpec spec() {
        return line.getCommandSpec();
    }

    String help(int width) {
        return line.setUsageHelpWidth(Math.max(60, width)).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static ArgSpec argument(Flag flag) {
        if (flag == Flag.FILE) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .paramLabel(flag.label())
                    .type(String.class)
                    .description(escaped(flag.help()))
                    .build();
        }
        OptionSpec.Builder option = OptionSpec.builder(flag.toString()).description(escaped(flag.help()));
        return flag.takesValue()
                ? option.paramLabel(flag.label())
                        .type(flag.isRepeatable() ? String[].class : String.class)
                        .build()
                : option.type(boolean.class).build();
    }

    /** Picocli reads help as a format string. */
    private static String escaped(String help) {
        return help.replace("%", "%%");
    }
}
