package org.winrate.app.web;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.winrate.app.render.CsvRenderer;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.render.SvgRenderer;
import org.winrate.app.report.Chart;
import org.winrate.app.report.FollowUp;
import org.winrate.app.report.Report;

/** A report, as the pieces of HTML that the page asks for one after another, from the quickest to the slowest. */
record PageAnswer(PageQuestion question, Report report) {
    String headline() {
        return HtmlRenderer.headline(report, question.fixes()::html) + new NextSteps(question).after(report);
    }

    String details() {
        return HtmlRenderer.details(report, question.fixes()::html, question.commandLine());
    }

    String charts(int width) {
        List<String> figures = new ArrayList<>();
        for (Chart chart : report.charts()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("nobody is waiting for these charts");
            }
            figures.add(SvgRenderer.draw(List.of(chart), width));
        }
        return HtmlRenderer.figures(figures);
    }

    /** Returns the boundary file of a plan, as CSV. */
    String boundaries() throws IOException {
        StringWriter csv = new StringWriter();
        CsvRenderer.write(
                report.extras()
                        .followUp()
                        .flatMap(FollowUp::boundaries)
                        .orElseThrow(() -> new QueryString.Malformed("this answer has no file"))
                        .get(),
                csv);
        return csv.toString();
    }
}
