package org.winrate.app.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Paper;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.render.Format;
import org.winrate.app.render.TextRenderer;
import org.winrate.app.report.Report;

/** Runs one command. The exit status is 0 for an answer, 2 for input that is refused and 1 for a failure. */
public final class Main {
    private static final int ANSWERED = 0;
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    private final Console console;

    Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        // For the libraries underneath; winrate's own text never asks the locale.
        Locale.setDefault(Locale.ROOT);
        // Every flag is read as text, so picocli need not load these types at each start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");

        System.exit(new Main(Console.system()).run(List.of(args)));
    }

    int run(List<String> args) {
        try {
            int status = dispatch(args);
            console.out().flush();
            return status;
        } catch (Refusal | UsageException | LimitException e) {
            return complain(REFUSED, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            // A reader such as `head` that has seen enough is no failure.
            String cause = String.valueOf(e.getMessage());
            return cause.toLowerCase(Locale.ROOT).contains("pipe")
                    ? ANSWERED
                    : complain(FAILED, "cannot write: " + cause);
        } catch (OutOfMemoryError e) {
            return complain(FAILED, "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
        } catch (RuntimeException e) {
            return complain(FAILED, "internal error; please report it with the command that you ran: " + e);
        } finally {
            console.err().flush();
        }
    }

    private int dispatch(List<String> args) throws IOException {
        if (args.equals(List.of("--version")) || args.equals(List.of("-V"))) {
            String version = Main.class.getPackage().getImplementationVersion();
            console.out().write("winrate " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
            return ANSWERED;
        }
        if (args.size() > 1 && args.get(0).equals("help")) {
            return dispatch(
                    Stream.concat(args.stream().skip(1), Stream.of("--help")).toList());
        }
        for (Command command : Command.values()) {
            if (Collections.indexOfSubList(args, command.words()) == 0) {
                return execute(command, args.subList(command.words().size(), args.size()));
            }
        }
        console.out().write(Overview.forArguments(args));
        return ANSWERED;
    }

    private int execute(Command command, List<String> args) throws IOException {
        Optional<Map<Flag, List<String>>> values =
                PlainFlags.read(command, args).or(() -> new Parser(command).parse(args));
        if (values.isEmpty()) {
            console.out().write(new Parser(command).help(console.width()));
            return ANSWERED;
        }
        Inputs inputs = new Inputs(values.get(), new Sources(console.in())::find);
        if (command == Command.SERVE) {
            Serve.run(inputs, console);
            return ANSWERED;
        }
        Format format = inputs.or(Flag.FORMAT, "text").choice(Format.class);
        Outputs outputs = new Outputs(inputs, command);
        Analysis analysis = command.analysis(inputs);
        Report report;
        try (ProgressBar progress = new ProgressBar(console)) {
            report = analysis.report(progress);
            outputs.write(report);
        }
        boolean holds = true;
        if (analysis instanceof Paper paper) {
            outputs.write(paper, report);
            holds = paper.holds();
        }
        format.write(report, console.out(), console.err(), console.width());
        return holds ? ANSWERED : FAILED;
    }

    private int complain(int status, String message) {
        console.err().write("winrate: " + TextRenderer.printable(message) + "\n");
        return status;
    }
}
