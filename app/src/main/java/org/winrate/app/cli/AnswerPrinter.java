package org.winrate.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Refusal;
import org.winrate.app.render.OutputFormat;
import org.winrate.app.report.Attachment;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Destination;
import org.winrate.app.report.ExitStatus;
import org.winrate.app.report.Report;

/** Answers a question on standard output, and writes the files that go with it. */
final class AnswerPrinter {
    private static final Parameter<OutputFormat> FORMAT = Parameter.of(
                    "format",
                    "FORMAT",
                    ValueTypes.oneOf(OutputFormat.values()),
                    "Format",
                    "The format of the output: text, json or csv.")
            .byDefault("text");
    private static final Parameter<Destination> PLOT =
            Parameter.of("plot", "FILE.svg", ValueTypes.DESTINATION, "Chart", "Also write the main chart.");
    private static final Parameter<Destination> REPORT = Parameter.of(
            "report", "FILE.html", ValueTypes.DESTINATION, "Report", "Also write a page with the whole answer.");

    private AnswerPrinter() {}

    static TerminalCommand forTerminal(Command command) {
        return new TerminalCommand(
                withOutputFlags(command.usage(), command.hasCharts()),
                (given, console) -> answer(command, given, console));
    }

    static CommandUsage withOutputFlags(CommandUsage usage, boolean hasCharts) {
        return usage.taking(hasCharts ? List.of(FORMAT, PLOT, REPORT) : List.of(FORMAT, REPORT));
    }

    static ExitStatus answer(Command command, Arguments given, Console console) throws IOException {
        CommandUsage usage = withOutputFlags(command.usage(), command.hasCharts());
        OutputFormat format = given.get(FORMAT);
        OutputFiles outputs = new OutputFiles(usage, given);
        // The output files are checked first, so that a wrong name does not waste a long computation.
        for (Parameter<?> parameter : command.usage().parameters()) {
            if (parameter.type().kind() == ValueType.Kind.DESTINATION) {
                given.find(parameter.as(ValueTypes.DESTINATION)).ifPresent(outputs::check);
            }
        }
        given.find(PLOT).ifPresent(file -> outputs.check(file, ".svg"));
        given.find(REPORT).ifPresent(file -> outputs.check(file, ".html", ".htm"));
        Report report;
        try (ProgressBar progress = new ProgressBar(console, usage.title(), System::nanoTime)) {
            report = command.answer(given, progress);
            progress.setLabel("Drawing the charts");
            for (Attachment attachment : attachments(report, given)) {
                outputs.write(attachment, report);
            }
        }
        try {
            format.write(report.withProblems(outputs.notes()), console.out(), console.err(), console.width());
            console.out().flush();
        } catch (IOException e) {
            // The status may be a decision, which must not be lost with the text.
            if (!Console.isBrokenPipe(e)) {
                throw e;
            }
        }
        return report.extras().status();
    }

    private static List<Attachment> attachments(Report report, Arguments given) {
        List<Chart> charts = given.has(PLOT) || given.has(REPORT) ? report.charts() : List.of();
        if (given.has(PLOT) && charts.isEmpty()) {
            throw Refusal.of(PLOT.leaveOut(), "this answer has nothing to draw; leave it out");
        }
        List<Attachment> all = new ArrayList<>(report.extras().attachments());
        given.find(PLOT).ifPresent(file -> all.add(new Attachment.Svg(file, charts.subList(0, 1))));
        given.find(REPORT)
                .ifPresent(file -> all.add(new Attachment.HtmlPage(
                        file, charts.stream().map(List::of).toList())));
        return all;
    }
}
