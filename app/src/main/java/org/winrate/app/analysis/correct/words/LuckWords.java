package org.winrate.app.analysis.correct.words;

import static org.winrate.app.analysis.correct.question.CorrectParameters.NULL;

import java.util.List;
import org.winrate.app.analysis.correct.finding.LuckVerdict;
import org.winrate.app.analysis.correct.finding.RunEstimate;
import org.winrate.app.analysis.correct.question.Baseline;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;

/** Says whether luck could explain a win rate. */
record LuckWords(InferenceSettings settings, LuckVerdict luck) {
    /**
     * Returns the verdict, or an empty string if that is left to the profit. After a test that succeeded by its own
     * rule, it does not say that luck could explain it.
     */
    String sentence(RunEstimate run, boolean testSucceeded) {
        String p = Figures.equalsPValue(luck.oneSided());
        return switch (luck.kind()) {
            case NO_BASELINE ->
                "Whether that is more or less than luck depends on the rate that you would expect,"
                        + " which was not given.";
            case LEFT_TO_PROFIT -> "";
            case MONEY_UNREAD ->
                "A win rate cannot show whether this record makes money, and its amounts were not used.";
            case RULED_OUT ->
                (testSucceeded && luck.above() != (settings.successExit() == Exit.UPPER)
                                ? "But the whole record says otherwise, beyond luck: "
                                : "Luck alone is an unlikely explanation: ")
                        + direction()
                        + evidence(run)
                        + (LuckVerdict.isAgainstGoal(settings, luck.above()) && !testSucceeded
                                ? " That is the opposite of what the test looks for."
                                : "");
            case RULED_OUT_ONE_SIDED ->
                "A one-sided test rules out luck: " + direction() + " (p " + p + "). "
                        + (settings.goal().isPresent()
                                ? "That is the side that the test was planned for."
                                : "That counts if you were looking only in that direction.")
                        + " A two-sided test, like the"
                        + " interval, does not rule it out (p " + Figures.equalsPValue(luck.twoSided()) + ").";
            case RULED_OUT_BY_DECISION ->
                "Luck alone rarely gets there by then, so by a one-sided test " + direction() + " (p " + p
                        + "). The interval is wider, since the counts do not show when the rule fired.";
            case CONTRADICTED ->
                "Not settled. How and when the run ended points " + side(luck.above()) + baselineName()
                        + ", but the rate seen is " + side(!luck.above()) + "it.";
            case LEANS_AGAINST_GOAL ->
                "The record gives no sign that the true " + claim(luck.above())
                        + ", the side that the test was planned for" + (run.isAnytime() ? "." : evidence(run));
            case NOT_RULED_OUT ->
                testSucceeded
                        ? "At this confidence, though, " + hypothesis() + " is not ruled out" + evidence(run)
                        : open(run);
        };
    }

    private static String side(boolean above) {
        return above ? "above " : "below ";
    }

    private String evidence(RunEstimate run) {
        return " (" + (run.isAnytime() ? "p " : "one-sided p ") + Figures.equalsPValue(luck.oneSided()) + ").";
    }

    private String open(RunEstimate run) {
        if (LuckVerdict.fixedLengthWouldSettle(settings, run)) {
            return "The evidence is not enough for someone who could stop at any time: " + hypothesis()
                    + " is not ruled out. Had the length been fixed beforehand, the record would count as "
                    + side(run.estimate().naive() > settings.baseline().rate().doubleValue()) + "that (one-sided p "
                    + Figures.equalsPValue(run.estimate().pFixedOneSided()) + ").";
        }
        return "Not settled. Luck alone could explain it" + (settings.isPicked() ? ", among so many attempts: " : ": ")
                + hypothesis() + " is not ruled out" + (settings.goal().isPresent() ? evidence(run) : ".");
    }

    /** Says how to give a baseline, if there is none. */
    List<Problem> notes() {
        return luck.kind() == LuckVerdict.Kind.NO_BASELINE
                ? List.of(Problem.note(
                        "To judge luck, give the rate that you would expect with ", NULL, ", such as 2% or 1/500."))
                : List.of();
    }

    /** Returns what to call the baseline after "against" or "above". */
    String baselineName() {
        Baseline baseline = settings.baseline();
        return switch (baseline.origin()) {
            case NO_LIFT -> "no lift";
            case BREAK_EVEN -> "break-even (" + Figures.given(baseline.rate()) + ")";
            case GIVEN, GOAL, SPRT, DEFAULT -> Figures.given(baseline.rate());
        };
    }

    private String hypothesis() {
        return switch (settings.baseline().origin()) {
            case NO_LIFT -> "a true lift of zero";
            case BREAK_EVEN ->
                "break-even, a true win rate of "
                        + Figures.given(settings.baseline().rate()) + ",";
            case GIVEN, GOAL, SPRT, DEFAULT -> "a true win rate of " + baselineName();
        };
    }

    /** Returns the words that follow "the true". */
    private String claim(boolean above) {
        return settings.baseline().origin() == Baseline.Origin.NO_LIFT
                ? "lift is " + side(above) + "zero"
                : "win rate is " + side(above) + baselineName();
    }

    private String direction() {
        if (settings.baseline().origin() != Baseline.Origin.NO_LIFT) {
            return "the true win rate appears to be " + side(luck.above()) + baselineName();
        }
        // Under a rule that looks for fewer conversions, more of them cannot be called better.
        return settings.successExit() == Exit.UPPER
                ? "the treatment appears to be " + (luck.above() ? "better" : "worse") + " than the control"
                : "the treatment appears to convert " + (luck.above() ? "more" : "less") + " often than the control";
    }
}
