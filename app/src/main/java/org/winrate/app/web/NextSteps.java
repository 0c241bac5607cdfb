package org.winrate.app.web;

import static org.winrate.app.render.HtmlText.tag;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.app.report.FollowUp;
import org.winrate.app.report.Report;

/** Writes the buttons and links that stand under a headline, for what the user is likely to want next. */
record NextSteps(PageQuestion question) {
    private static final String TABLE = "table";

    /**
     * A note that suggests one of these shows the same results in another way. Other notes suggest claims about how the
     * results came about, which only the note's own words can explain, so their buttons stay beside those words.
     */
    private static final Set<String> OTHER_VIEWS =
            Set.of(CorrectParameters.SUMMARY.name(), RecordParameters.PLAYER.name());

    /** Returns the steps that follow from an answer. */
    String after(Report report) {
        List<String> steps = new ArrayList<>();
        Optional<FollowUp> followUp = report.extras().followUp();
        followUp.ifPresent(next -> steps.add(enterResults(next)));
        question.command().usage().parameters().stream()
                .filter(parameter ->
                        parameter.name().equals(TABLE) && !question.given().has(parameter))
                .forEach(table -> steps.add(setButton(table.label(), List.of(table.mention()))));
        if (followUp.flatMap(FollowUp::boundaries).isPresent()) {
            steps.add(SuggestedFixes.button("Download the boundary file", "data-download", "design.csv"));
        }
        report.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.NOTE)
                .flatMap(note -> note.actions().stream())
                .flatMap(action ->
                        action instanceof SuggestedAction.SetValues set ? set.settings().stream() : Stream.empty())
                .filter(setting -> OTHER_VIEWS.contains(setting.name()))
                .distinct()
                .forEach(setting -> steps.add(setButton(SuggestedFixes.label(List.of(setting)), List.of(setting))));
        return row(steps);
    }

    /** The link holds the plan's own address, from which the page can make the boundary file again in any tab. */
    private String enterResults(FollowUp followUp) {
        List<Parameter<?>> goal = question.command().usage().parameters().stream()
                .filter(parameter -> !parameter.name().equals(TABLE))
                .toList();
        String plan = FormViews.address(Invocation.of(question.command().usage().name(), "")
                .with(question.given().settings(goal)));
        String address =
                FormViews.address(followUp.command()) + "&" + QueryString.pair(FieldWriter.PLAN, plan.substring(1));
        return tag("a", "Enter results", "href", address, "class", "main-step");
    }

    /** Returns the steps that a file's dates and amounts allow. They need another reading of it, so they come with its preview. */
    String offeredBy(RecordFile file) {
        if (!question.command().usage().name().equals(SharedParameters.CORRECT.command())
                || Stream.of(RecordParameters.GROUP_BY, CorrectParameters.ARM).anyMatch(question.given()::has)) {
            return "";
        }
        Set<LocalDate> days = new HashSet<>();
        boolean hasAmounts;
        try {
            hasAmounts = file.read(results -> {
                if (results.hasDates()) {
                    results.forEachTrial(trial -> trial.date().ifPresent(days::add));
                }
                return results.hasAmounts();
            });
        } catch (Refusal shownWithTheAnswer) {
            return "";
        }
        List<String> steps = new ArrayList<>();
        // Either word means the rows' dates, unless a column has that title. Such a column may hold something else.
        Stream.of("day", "date")
                .filter(word -> days.size() > 1 && countGroups(file, word) == days.size())
                .findFirst()
                .ifPresent(word -> steps.add(
                        setButton("One run for each day", List.of(RecordParameters.GROUP_BY.withValue(word)))));
        if (hasAmounts) {
            String address =
                    FormViews.TRADING_CHALLENGE.address(question.given().settings(RecordParameters.ALL));
            steps.add(tag("a", "Forecast a challenge from this record", "href", address));
        }
        return row(steps);
    }

    private static int countGroups(RecordFile file, String column) {
        try {
            return file.groupedBy(RecordParameters.GROUP_BY, column)
                    .read(results -> results.groups().size());
        } catch (Refusal noSuchGroups) {
            return 0;
        }
    }

    private static String setButton(String label, List<Mention> settings) {
        return SuggestedFixes.button(label, "data-set", QueryString.encode(settings));
    }

    private static String row(List<String> steps) {
        return steps.isEmpty() ? "" : tag("div", String.join("", steps), "class", "fixes next-steps");
    }
}
