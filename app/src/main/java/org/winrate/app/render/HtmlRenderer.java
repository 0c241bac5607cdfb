package org.winrate.app.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.winrate.app.problem.Wording;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Table;

/** A report as HTML that needs no network: a whole page, or the part of one that the local page shows. */
public final class HtmlRenderer {
    private static final int MAX_ROWS = 200;

    private HtmlRenderer() {}

    public static String page(Report report, List<String> figures, String name, String command) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                + "<title>" + escape(name) + "</title>\n<style>\n" + stylesheet()
                + "</style>\n</head>\n<body>\n<main class=\"report\">\n<h1>" + escape(name) + "</h1>\n"
                + fragment(report, Wording.FLAGS, figures, command) + "</main>\n</body>\n</html>\n";
    }

    /** Returns the answer, the warnings, the figures (which are SVG), the table, the notes and the command. */
    public static String fragment(Report report, Wording wording, List<String> figures, String command) {
        StringBuilder html = new StringBuilder("<div class=\"answer\">\n");
        report.answer()
                .forEach(text -> html.append(text.startsWith(" ") ? element("pre", text.strip()) : element("p", text)));
        html.append("</div>\n");
        report.warnings(wording)
                .forEach(text -> html.append("<p class=\"warning\">")
                        .append(escape(text))
                        .append("</p>\n"));
        report.followUp().ifPresent(next -> html.append(element("p", next.lead().in(wording))).append(element("pre", next.line())));
        figures.forEach(svg -> html.append("<figure>").append(svg).append("</figure>\n"));
        html.append(table(report.table()));
        List<String> notes = report.notes(wording);
        if (!notes.isEmpty()) {
            html.append("<h2>Notes and assumptions</h2>\n<ul class=\"notes\">\n");
            notes.forEach(note -> html.append(element("li", note)));
            html.append("</ul>\n");
        }
        return html.append("<h2>On the command line</h2>\n")
                .append(element("pre", command))
                .toString();
    }

    public static String stylesheet() {
        try (InputStream in = Objects.requireNonNull(HtmlRenderer.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(String tag, String text, boolean words) {
        return words
                ? "<" + tag + " class=\"words\"" + element(tag, text).substring(1 + tag.length())
                : element(tag, text);
    }

    private static String table(Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<h2>The figures</h2>\n<div class=\"scroll\"><table class=\""
                + (table.header().isEmpty() ? "facts" : "grid") + "\">\n");
        if (!table.header().isEmpty()) {
            html.append("<thead><tr>");
            for (int i = 0; i < table.header().size(); i++) {
                html.append(
                        cell("th", table.header().get(i), table.wordColumns().contains(i)));
            }
            html.append("</tr></thead>\n");
        }
        for (List<String> row :
                table.rows().subList(0, Math.min(MAX_ROWS, table.rows().size()))) {
            html.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                html.append(cell(
                        i == 0 && table.isWords(i) ? "th" : "td",
                        row.get(i),
                        table.wordColumns().contains(i)));
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
        if (table.rows().size() > MAX_ROWS) {
            html.append(element(
                    "p",
                    "These are the first " + MAX_ROWS + " of "
                            + Figures.count(table.rows().size(), "row") + "; the command line gives them all."));
        }
        return html.toString();
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    static String escape(String text) {
        return TextRenderer.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
