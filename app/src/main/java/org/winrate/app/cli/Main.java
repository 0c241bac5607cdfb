package org.winrate.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.app.Commands;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.problem.MachineFailure;
import org.winrate.app.problem.Refusal;
import org.winrate.app.render.TextRenderer;
import org.winrate.app.report.ExitStatus;
import org.winrate.app.report.Version;

/** Runs one command, and exits with its {@link ExitStatus}. */
public final class Main {
    /** These start programs or a server. They are kept out of {@link Commands}, so that the page has no way to reach them. */
    private static final List<Supplier<TerminalCommand>> TERMINAL_ONLY =
            List.of(() -> TestCommand.COMMAND, () -> ServeCommand.COMMAND);

    private final Console console;

    Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        prepareProcess();
        System.exit(new Main(Console.system()).run(List.of(args)));
    }

    static void prepareProcess() {
        // This is for third-party libraries. winrate's own output never depends on the locale.
        Locale.setDefault(Locale.ROOT);
        // Every flag is read as text, so picocli need not load these types at each start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");

        // Java on Linux does not look at TMPDIR. A folder that was set with -Djava.io.tmpdir comes first.
        String temporary = Objects.requireNonNullElse(System.getenv("TMPDIR"), "");
        if (!temporary.isEmpty() && "/tmp".equals(System.getProperty("java.io.tmpdir"))) {
            System.setProperty("java.io.tmpdir", temporary);
        }
    }

    static List<CommandUsage> usages() {
        return commands().map(TerminalCommand::usage).toList();
    }

    private static Stream<TerminalCommand> commands() {
        return Stream.concat(
                Commands.all().map(AnswerPrinter::forTerminal),
                TERMINAL_ONLY.stream().map(Supplier::get));
    }

    int run(List<String> args) {
        try {
            return dispatch(args).code();
        } catch (Refusal | UsageException | LimitException e) {
            return printError(ExitStatus.REFUSED, String.valueOf(e.getMessage()));
        } catch (MachineFailure e) {
            return printError(ExitStatus.FAILED, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            // Only standard output fails like this, since a file that fails throws MachineFailure.
            return Console.isBrokenPipe(e)
                    ? ExitStatus.ANSWERED.code()
                    : printError(ExitStatus.FAILED, "cannot write to standard output: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return printError(ExitStatus.FAILED, "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
        } catch (RuntimeException e) {
            return printError(
                    ExitStatus.FAILED, "internal error; please report it with the command that you ran: " + e);
        } finally {
            console.err().flush();
        }
    }

    private ExitStatus dispatch(List<String> args) throws IOException {
        if (args.equals(List.of("--version")) || args.equals(List.of("-V"))) {
            return print(Version.withProgramName() + "\n");
        }
        if (args.size() > 1 && args.get(0).equals("help")) {
            return dispatch(
                    Stream.concat(args.stream().skip(1), Stream.of("--help")).toList());
        }
        Optional<TerminalCommand> chosen = commands()
                .filter(command ->
                        Collections.indexOfSubList(args, command.usage().words()) == 0)
                .findFirst();
        if (chosen.isPresent()) {
            return execute(
                    chosen.get(), args.subList(chosen.get().usage().words().size(), args.size()));
        }
        return print(OverviewHelp.forArguments(usages(), args));
    }

    private ExitStatus execute(TerminalCommand command, List<String> args) throws IOException {
        CommandUsage usage = command.usage();
        int dashes = command.takesProgram() ? args.indexOf("--") : -1;
        List<String> flags = dashes < 0 ? args : args.subList(0, dashes);
        Optional<Map<String, List<String>>> values;
        try {
            values = PlainFlagParser.read(usage, flags).or(() -> new PicocliParser(usage).parse(flags));
        } catch (UsageException e) {
            throw command.takesProgram() && dashes < 0
                    ? new UsageException(e.getMessage() + " To run a command, put -- before it.")
                    : e;
        }
        if (values.isEmpty()) {
            return print(new PicocliParser(usage).help(console.width()));
        }
        InputSource.Opener files =
                name -> name.equals(InputSource.STANDARD_INPUT) ? console.in() : Files.newInputStream(Path.of(name));
        Arguments given = new Arguments(values.get(), files);
        return command.runner()
                .run(dashes < 0 ? given : given.withProgram(args.subList(dashes + 1, args.size())), console);
    }

    private ExitStatus print(String text) throws IOException {
        console.out().write(text);
        console.out().flush();
        return ExitStatus.ANSWERED;
    }

    private int printError(ExitStatus status, String message) {
        console.err().write("winrate: " + TextRenderer.printable(message) + "\n");
        return status.code();
    }
}
