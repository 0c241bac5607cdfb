package org.winrate.app.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.constants.EstimateConstant;
import org.winrate.app.analysis.correct.Correct;
import org.winrate.app.analysis.law.Bias;
import org.winrate.app.analysis.law.DesignAb;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.RuleFlags;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.render.SvgRenderer;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Report;
import org.winrate.constants.Constant;

/** The questions that the page can ask, each with the flags that it may set. None of them names a path to open. */
enum View {
    EXPLORE("bias"),
    CORRECT("correct"),
    AB("design ab"),
    PI("estimate pi");

    private final String command;

    View(String command) {
        this.command = command;
    }

    static Optional<View> at(String path) {
        return Stream.of(values())
                .filter(view -> path.equals("/ask/" + view.name().toLowerCase(Locale.ROOT)))
                .findAny();
    }

    boolean allows(Flag flag) {
        boolean rule = RuleFlags.ALL.contains(flag) && flag != Flag.BOUNDARY;
        return switch (this) {
            case EXPLORE -> rule || flag == Flag.P || flag == Flag.NULL;
            case CORRECT ->
                rule
                        || RecordFlags.ALL.contains(flag)
                        || Set.of(
                                        Flag.FILE,
                                        Flag.WINS,
                                        Flag.LOSSES,
                                        Flag.CONFIDENCE,
                                        Flag.NULL,
                                        Flag.UNTIL_STOP,
                                        Flag.REPEAT,
                                        Flag.GROUP_BY,
                                        Flag.SUMMARY)
                                .contains(flag);
            case AB -> Set.of(Flag.LIFT, Flag.ALPHA, Flag.POWER).contains(flag);
            case PI -> flag == Flag.FLIPS || flag == Flag.TARGET;
        };
    }

    /** Returns the answer as HTML, with charts of this width. */
    String answer(Inputs inputs, int width) {
        Analysis analysis = switch (this) {
            case EXPLORE -> Bias.from(inputs);
            case CORRECT -> Correct.from(inputs);
            case AB -> DesignAb.from(inputs);
            case PI -> EstimateConstant.from(Constant.PI, inputs);
        };
        Report report = analysis.report(Progress.NONE);
        List<String> figures = new ArrayList<>();
        for (Chart chart : report.charts().get()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("nobody is waiting for this answer");
            }
            figures.add(SvgRenderer.draw(List.of(chart), width));
        }
        return HtmlRenderer.fragment(report, figures, inputs.commandLine(command));
    }
}
