package org.winrate.app.command;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Wording;

/**
 * What a command is called, which parameters it takes, and its help.
 *
 * @param name one word, or two for a command in a family: {@code design ab}
 * @param title what a page, a report and a progress bar call it
 * @param summary one sentence for the list of commands
 * @param details more help, or the empty string
 * @param examples command lines, each without the command's name
 */
public record CommandUsage(
        String name,
        String title,
        String summary,
        String details,
        List<String> examples,
        List<Parameter<?>> parameters) {
    public static CommandUsage of(String name, String title, String summary) {
        return new CommandUsage(name, title, summary, "", List.of(), List.of());
    }

    public CommandUsage taking(Parameter<?>... more) {
        return taking(List.of(more));
    }

    public CommandUsage taking(List<Parameter<?>> more) {
        return new CommandUsage(
                name,
                title,
                summary,
                details,
                examples,
                Stream.concat(parameters.stream(), more.stream()).toList());
    }

    /** Returns a copy with these details in its help. */
    public CommandUsage explained(String text) {
        return new CommandUsage(name, title, summary, text, examples, parameters);
    }

    /** Returns a copy with these examples. */
    public CommandUsage shownBy(String... lines) {
        return new CommandUsage(name, title, summary, details, List.of(lines), parameters);
    }

    /** Completes the declaration with the function that turns the arguments into an analysis. */
    public Command answeredBy(Function<Arguments, Analysis> request) {
        return new Command(this, request, /* hasCharts= */ true);
    }

    public List<String> words() {
        return List.of(name.split(" ", -1));
    }

    /** Returns the command line with these arguments, quoted for a POSIX shell. */
    public String commandLine(Arguments arguments) {
        return new Invocation(name, title, arguments.settings(parameters)).line()
                + (arguments.program().isEmpty() ? "" : " -- " + Wording.forShell(arguments.program()));
    }
}
