package org.winrate.app.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.winrate.app.analysis.Paper;
import org.winrate.app.charts.PaperFigures;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Typed;
import org.winrate.app.render.CsvRenderer;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.render.SvgRenderer;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Report;

/** The files that a command writes. Each is written whole or not at all, and never over an input. */
final class Outputs {
    private final Inputs inputs;
    private final Command command;

    /** Refuses at once whatever could not be written later. */
    Outputs(Inputs inputs, Command command) {
        this.inputs = inputs;
        this.command = command;
        inputs.optional(Flag.PLOT).ifPresent(name -> check(name, ".svg"));
        inputs.optional(Flag.REPORT)
                .ifPresent(
                        name -> check(name, name.text().toLowerCase(Locale.ROOT).endsWith(".htm") ? ".htm" : ".html"));
    }

    private void check(Typed name, String extension) {
        Path path = path(name);
        for (Flag flag : List.of(Flag.FILE, Flag.BOUNDARY, Flag.FLIPS)) {
            if (inputs.optional(flag)
                    .filter(input -> isSameFile(path, input.text().equals("-") ? Path.of("/dev/stdin") : path(input)))
                    .isPresent()) {
                throw name.refusal(name.quoted() + " is an input, and would be overwritten; choose another name");
            }
        }
        if (!name.text().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw name.refusal("the file's name must end in " + extension + ", which " + name.quoted() + " does not");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw name.refusal(
                    name.quoted() + " cannot be written; give a file in a folder that exists and is writable");
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static Path path(Typed name) {
        return Refusal.blaming(name.flag(), () -> Path.of(name.text()));
    }

    /** Writes {@code --plot} and {@code --report}. */
    void write(Report report) throws IOException {
        if (!inputs.has(Flag.PLOT) && !inputs.has(Flag.REPORT)) {
            return;
        }
        List<Chart> charts = report.charts().get();
        if (inputs.has(Flag.PLOT)) {
            if (charts.isEmpty()) {
                throw Refusal.of(Flag.PLOT, "this answer has nothing to draw; leave it out");
            }
            write(path(inputs.required(Flag.PLOT)), SvgRenderer.draw(charts.subList(0, 1), SvgRenderer.WIDTH));
        }
        if (inputs.has(Flag.REPORT)) {
            write(
                    path(inputs.required(Flag.REPORT)),
                    page(
                            report,
                            charts.stream()
                                    .map(chart -> SvgRenderer.draw(List.of(chart), SvgRenderer.WIDTH))
                                    .toList()));
        }
    }

    /** Writes the paper's two figures, their data and a page into {@code --out}. */
    void write(Paper paper, Report report) throws IOException {
        Typed name = inputs.required(Flag.OUT);
        Path folder = path(name);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw name.refusal(name.quoted() + " is not a folder, and cannot be made one; choose another");
        }
        List<String> drawn = new ArrayList<>();
        for (PaperFigures.Figure figure : paper.figures()) {
            String svg = SvgRenderer.draw(figure.panels(), figure.panels().size() > 1 ? 520 : SvgRenderer.WIDTH);
            drawn.add(svg);
            StringWriter csv = new StringWriter();
            CsvRenderer.write(figure.data(), csv);
            write(folder.resolve("figure" + drawn.size() + ".svg"), svg);
            write(folder.resolve("figure" + drawn.size() + ".csv"), csv.toString());
        }
        write(folder.resolve("index.html"), page(report, drawn));
    }

    private String page(Report report, List<String> figures) {
        return HtmlRenderer.page(report, figures, "winrate " + command, inputs.commandLine(command.toString()));
    }

    private static void write(Path path, String content) throws IOException {
        Path partial =
                path.resolveSibling(".winrate-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
        // Also on Ctrl-C.
        partial.toFile().deleteOnExit();
        try {
            Files.writeString(partial, content, StandardOpenOption.CREATE_NEW);
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
