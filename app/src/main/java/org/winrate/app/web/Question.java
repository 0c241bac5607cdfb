package org.winrate.app.web;

import java.io.ByteArrayInputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.winrate.Progress;
import org.winrate.app.Commands;
import org.winrate.app.command.Command;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.Type;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.Wording;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.render.SvgRenderer;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;

/** A request's query and body, as a command's arguments. Whatever file it names, the bytes are the body's. */
record Question(Command command, Arguments given, int width) {
    private static final int MAX_QUERY = 8000;
    private static final int MAX_VALUE = 300;
    private static final int NARROWEST = 320;

    /** A request that the page itself would never send. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message);
        }
    }

    /** Returns the command that a path such as /ask/design/ab names, unless it needs a folder. */
    static Optional<Command> commandAt(String path) {
        return Commands.all()
                .filter(command ->
                        path.equals("/ask/" + String.join("/", command.usage().words())))
                .filter(command -> command.usage().parameters().stream()
                        .noneMatch(parameter -> parameter.type().kind() == Type.Kind.FOLDER))
                .findAny();
    }

    static Question of(Command command, @Nullable String query, byte[] body) {
        if (query != null && query.length() > MAX_QUERY) {
            throw new Malformed("the address is past the limit of " + Figures.count(MAX_QUERY, "character"));
        }
        Map<String, List<String>> values = new HashMap<>();
        int width = SvgRenderer.WIDTH;
        for (String pair : query == null || query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String value = decoded(parts.length > 1 ? parts[1] : "");
            if (parts[0].equals("width") && value.matches("\\d{1,9}")) {
                width = Math.max(NARROWEST, Math.min(SvgRenderer.WIDTH, Integer.parseInt(value)));
                continue;
            }
            Parameter<?> parameter = command.usage().parameters().stream()
                    .filter(known ->
                            known.name().equals(parts[0]) && known.type().kind() != Type.Kind.DESTINATION)
                    .findAny()
                    .orElseThrow(() -> new Malformed("this command has no such parameter"));
            // Numbers of thousands of digits take long to parse, and cannot be interrupted meanwhile.
            if (value.length() > MAX_VALUE || value.matches("(?s).*\\d[eE][-+]?0*[1-9]\\d{3}.*")) {
                throw Refusal.of(
                        parameter, "this is past the page's limit of " + MAX_VALUE + " characters, and of 1e999");
            }
            values.computeIfAbsent(parameter.name(), absent -> new ArrayList<>())
                    .add(value);
        }
        return new Question(command, new Arguments(values, name -> new ByteArrayInputStream(body)), width);
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Malformed("the address has a broken escape");
        }
    }

    /** Returns the answer as HTML. */
    String answer() {
        Report report = command.request().apply(given).report(Progress.NONE);
        List<String> figures = new ArrayList<>();
        for (Chart chart : report.charts().get()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("nobody is waiting for this answer");
            }
            figures.add(SvgRenderer.draw(List.of(chart), width));
        }
        return HtmlRenderer.fragment(
                report, Wording.LABELS, figures, command.usage().commandLine(given));
    }
}
