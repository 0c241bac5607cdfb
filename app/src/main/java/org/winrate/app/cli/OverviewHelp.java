package org.winrate.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.report.Figures;

/** The help for a command line that does not name a complete command. */
final class OverviewHelp {
    private static final List<String> HELP_WORDS = List.of("--help", "-h", "help");

    /** A question that users have, and the commands or families of commands that answer it. */
    private record Topic(String question, List<String> commands) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic("What does my record show?", List.of("correct", "compare", "match", "read")),
            new Topic("What does a rule do to a win rate?", List.of("bias", "distribution", "simulate")),
            new Topic("Will my next run pass?", List.of("forecast")),
            new Topic("How should I plan a test?", List.of("design")),
            new Topic("Does my program work often enough?", List.of("test")),
            new Topic("When is it best to stop?", List.of("optimal", "drift")),
            new Topic("What is the mathematics?", List.of("formula", "estimate", "paper")),
            new Topic("Can I do this without flags?", List.of("serve")));

    /** This and the list of questions must fit on a screen of 80 columns and 23 lines. */
    private static final String INTRODUCTION = """
            Exact statistics for win/loss experiments that stop on a rule.

            How much does a rule distort a win rate?
              winrate bias --p 55% --target 10
            What is the honest win rate of a record?
              winrate correct --wins 30 --losses 20 --target 10
            The same on a page, with no flags to learn:
              winrate serve

            """;

    private OverviewHelp() {}

    /**
     * If help was asked for, lists all the commands, or those of a family such as {@code design}. Otherwise it throws a
     * {@link UsageException}.
     */
    static String forArguments(List<CommandUsage> all, List<String> args) {
        if (args.isEmpty()) {
            return INTRODUCTION + questions(all)
                    + "\n'winrate help' lists every command, and 'winrate COMMAND --help' its flags.\n";
        }
        if (HELP_WORDS.contains(args.get(0))) {
            return INTRODUCTION + "Usage: winrate COMMAND [FLAGS]\n" + summariesByQuestion(all)
                    + "\n'winrate COMMAND --help' gives a command's flags, and 'winrate --version' the version.\n";
        }
        List<CommandUsage> family = family(all, args.get(0));
        if (family.isEmpty()) {
            throw new UsageException("'" + args.get(0) + "' is not a command; "
                    + didYouMean(all, args.get(0)).orElse("'winrate help' lists them"));
        }
        if (args.size() == 2 && HELP_WORDS.contains(args.get(1))) {
            return columns(summaries(family), widest(summaries(family).keySet()));
        }
        Optional<String> guess = args.size() > 1 ? didYouMean(family, args.get(1)) : Optional.empty();
        List<String> names =
                family.stream().map(command -> "'" + command.name() + "'").toList();
        throw new UsageException(guess.orElse("choose " + Figures.list(names, "or")));
    }

    /** Suggests the commands with a word that is nearest to what was typed. A longer word may have more typing errors. */
    private static Optional<String> didYouMean(List<CommandUsage> commands, String typed) {
        String word = typed.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        int maxEdits = word.length() < 3 ? 0 : word.length() < 6 ? 1 : 2;
        return IntStream.rangeClosed(0, maxEdits)
                .mapToObj(edits -> commandsNear(word, edits, commands))
                .filter(near -> !near.isEmpty())
                .findFirst()
                .map(near -> "did you mean " + Figures.list(near, "or") + "?");
    }

    /** Returns the names, each up to its matching word, so that a match on "design" gives the family only once. */
    private static List<String> commandsNear(String word, int edits, List<CommandUsage> commands) {
        return commands.stream()
                .map(CommandUsage::words)
                .flatMap(words -> IntStream.range(0, words.size())
                        .filter(i -> isWithinEdits(word, words.get(i), edits))
                        .mapToObj(i -> "'winrate " + String.join(" ", words.subList(0, i + 1)) + "'"))
                .distinct()
                .toList();
    }

    /** An edit adds, drops or changes a letter, or exchanges two neighbours. */
    private static boolean isWithinEdits(String one, String other, int edits) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.length() + other.length() <= edits;
        }
        if (one.charAt(0) == other.charAt(0)) {
            return isWithinEdits(one.substring(1), other.substring(1), edits);
        }
        boolean exchanged = one.length() > 1 && other.startsWith(one.substring(1, 2) + one.charAt(0));
        return edits > 0
                && (isWithinEdits(one.substring(1), other, edits - 1)
                        || isWithinEdits(one, other.substring(1), edits - 1)
                        || isWithinEdits(one.substring(1), other.substring(1), edits - 1)
                        || (exchanged && isWithinEdits(one.substring(2), other.substring(2), edits - 1)));
    }

    private static Map<String, String> summaries(List<CommandUsage> commands) {
        Map<String, String> lines = new LinkedHashMap<>();
        commands.forEach(command -> lines.put(command.name(), command.summary()));
        return lines;
    }

    /** Returns a line for each question with the commands that answer it, and under it a line for each family of commands. */
    private static String questions(List<CommandUsage> all) {
        int width = widest(TOPICS.stream().map(Topic::question).collect(Collectors.toSet()));
        StringBuilder text = new StringBuilder();
        for (Topic topic : TOPICS) {
            text.append(columns(Map.of(topic.question(), String.join(", ", topic.commands())), width));
            for (String name : topic.commands()) {
                List<String> members = family(all, name).stream()
                        .flatMap(command -> command.words().stream().skip(1))
                        .toList();
                if (!members.isEmpty()) {
                    text.append("      " + name + " " + String.join(" | ", members) + "\n");
                }
            }
        }
        return text.toString();
    }

    /** Returns each question as a heading, above the summaries of its commands. */
    private static String summariesByQuestion(List<CommandUsage> all) {
        int width = widest(summaries(all).keySet());
        StringBuilder text = new StringBuilder();
        for (Topic topic : TOPICS) {
            text.append('\n').append(topic.question()).append('\n');
            topic.commands().forEach(name -> text.append(columns(summaries(family(all, name)), width)));
        }
        return text.toString();
    }

    private static List<CommandUsage> family(List<CommandUsage> all, String firstWord) {
        return all.stream()
                .filter(command -> command.words().get(0).equals(firstWord))
                .toList();
    }

    private static int widest(Set<String> names) {
        return names.stream().mapToInt(String::length).max().orElse(0);
    }

    private static String columns(Map<String, String> lines, int width) {
        StringBuilder text = new StringBuilder();
        lines.forEach((name, words) -> text.append("  ")
                .append(name)
                .append(" ".repeat(width + 2 - name.length()))
                .append(words)
                .append('\n'));
        return text.toString();
    }
}
