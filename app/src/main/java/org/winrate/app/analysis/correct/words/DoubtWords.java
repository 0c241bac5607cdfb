package org.winrate.app.analysis.correct.words;

import static org.winrate.app.analysis.correct.question.CorrectParameters.BEST_OF;
import static org.winrate.app.analysis.correct.question.CorrectParameters.PLANNED_TRIALS;
import static org.winrate.app.analysis.correct.question.CorrectParameters.STOPPED_AT;

import java.util.ArrayList;
import java.util.List;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.analysis.correct.finding.Basis;
import org.winrate.app.analysis.correct.finding.Doubt;
import org.winrate.app.analysis.correct.finding.LuckyPasses;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.app.report.Figures;
import org.winrate.inference.Transitions;

/** Words each {@link Doubt} as a note or a warning. */
record DoubtWords(Basis basis) {
    private static final long A_BILLION = 1_000_000_000;
    private static final String WIDER = " the interval is the wider one that holds for any stop.";
    private static final String IF_UNRELATED =
            " That holds only if the results did not decide how many more were played.";
    private static final String BY_ENDING = " this interval goes by how and when the run ended, hardly by its wins.";

    /** Returns the doubts and the record's own remarks, with any reminder about picking first. */
    List<Problem> all(List<Doubt> doubts) {
        List<Problem> problems = new ArrayList<>(basis.record().remarks());
        doubts.forEach(doubt -> problems.add(doubt instanceof Doubt.MayBePicked ? 0 : problems.size(), of(doubt)));
        return problems;
    }

    private Problem of(Doubt doubt) {
        if (doubt instanceof Doubt.OfInterval interval) {
            return ofInterval(interval);
        } else if (doubt instanceof Doubt.OfOverrun overrun) {
            return ofOverrun(overrun);
        } else if (doubt instanceof Doubt.Assumption assumption) {
            return ofAssumption(assumption);
        } else if (doubt instanceof Doubt.MayBePicked picked) {
            return mayBePicked(picked);
        } else if (doubt instanceof Doubt.Dependence dependence) {
            return ofDependence(dependence);
        } else if (doubt instanceof Doubt.CapWouldHelp cap) {
            return capWouldHelp(cap);
        } else if (doubt instanceof Doubt.CapMayCountTies cap) {
            return capMayCountTies(cap);
        } else if (doubt instanceof Doubt.WinsDisagree wins) {
            return winsDisagree(wins);
        } else if (doubt instanceof Doubt.SelectedRuns selected) {
            return selectedRuns(selected);
        } else if (doubt instanceof Doubt.OfMoney money) {
            return moneyWords().of(money);
        }
        return moneyWords().of((Doubt.WorseLossIgnored) doubt);
    }

    private Problem ofInterval(Doubt.OfInterval doubt) {
        return switch (doubt) {
            case NO_RULE ->
                Problem.note(
                        "The interval holds however you stopped. If you had a rule, such as ",
                        RuleParameters.TARGET.example(10),
                        ", give it.");
            case STILL_RUNNING -> Problem.note("For a run that has not ended," + WIDER);
            case NOT_MONOTONE ->
                Problem.note("A drawdown or a daily loss over a floor allows no exact interval, so" + WIDER);
            case REAL_AMOUNTS -> Problem.note("A rule on the real balance has no exact law, so" + WIDER);
            case BETWEEN_LOOKS ->
                Problem.warning(
                        "these counts are between two looks, and are taken to have met no bound before. If they had, give"
                                + " that look with ",
                        STOPPED_AT,
                        ".");
            case RANKED_BY_ENDING -> Problem.note("Under a drawdown, a daily loss, a floor or a streak," + BY_ENDING);
            case POOLED ->
                Problem.note(
                        "The interval takes all runs to share one true rate, and holds however each of them stopped.");
            case MID_P ->
                Problem.note("A mid-p interval is narrower, but can cover the true rate less often than it says.");
            case MID_P_UNUSED ->
                Problem.note(
                        CorrectParameters.MID_P.leaveOut(),
                        " has no effect on an interval that holds whenever you stop.");
            case PLANNED_LENGTH ->
                Problem.note("The interval is tuned to "
                        + Figures.count(basis.settings().plannedTrials().orElseThrow(), "trial")
                        + ", and holds only if that length was named beforehand.");
            case PLANNED_LENGTH_UNUSED ->
                Problem.note(PLANNED_TRIALS, " has no effect here, since the rule gives an exact interval.");
        };
    }

    private static Problem ofOverrun(Doubt.OfOverrun doubt) {
        return switch (doubt) {
            case LAST_LOOK_MOVED ->
                Problem.note("For a record that ran past the cap, the last look is moved to its real length."
                        + IF_UNRELATED);
            case CAP_ASSUMED ->
                Problem.note(
                        "That supposes that the rule had not fired before the cap. If it had, give ", STOPPED_AT, ".");
            case EVERY_RUN_EXTENDED ->
                Problem.note("The trials after the stop are counted, so there is no unbiased estimate." + IF_UNRELATED);
            case STOP_UNKNOWN ->
                Problem.note(
                        "If you know the trial at which the rule fired, give it with ",
                        STOPPED_AT,
                        " for an exact interval.");
            case RULE_MAY_NOT_END -> Problem.note("This rule may never end, so after an overrun" + WIDER);
            case AVERAGED_AT_THE_STOP ->
                Problem.note(
                        "The averages take each run as it stood when the rule fired; the interval counts every trial.");
        };
    }

    private static Problem ofAssumption(Doubt.Assumption doubt) {
        return switch (doubt) {
            case LEAD_AT_UNEVEN_SPLIT ->
                Problem.warning(
                        "with an uneven split the larger arm pulls ahead even with no"
                                + " lift, so a lead picks no winner. Go by the lift and its interval, which allow for the split.");
            case P_VALUE_UNDERFLOWS ->
                Problem.note("A p-value below " + Figures.smallest() + " may have lost its digits, or be shown as 0.");
            case LAST_RUN_LEFT_OUT ->
                Problem.note(
                        "The last run had not ended, and is left out of the averages. That favours short runs a little.");
            case TARGET_OF_ONE ->
                Problem.note(
                        "With a target of 1 the unbiased estimate is crude: 100% if the first trial was won, or else 0%.");
            case UNBIASED_IF_WINNING ->
                Problem.note("The unbiased estimate needs a true rate of 50% or more, and no run"
                        + " left out. A 45% player who does reach the target looks just like a 55% player.");
            case UNBIASED_IF_SURE_TO_END ->
                Problem.note("The unbiased estimate holds only if the rule is sure to end, and no run is left out.");
            case UNBIASED_IF_NONE_LEFT_OUT -> Problem.note("The unbiased estimate holds only if no run is left out.");
            case SAME_KIND_OF_TRADES ->
                Problem.note(
                        "This holds however you stopped, if results are independent and their true average is constant.");
            case CONSTANT_RATE -> Problem.note("This assumes independent trials and a win rate that stays constant.");
            case CONSTANT_RATE_AND_FIXED_RULE -> Caveats.ASSUMPTIONS;
        };
    }

    private static Problem mayBePicked(Doubt.MayBePicked doubt) {
        String passes = doubt.luckyPasses().map(DoubtWords::luckyPasses).orElse("");
        return doubt.limit() >= A_BILLION
                ? Problem.note(
                        passes + "This verdict would stand even for a record picked from a billion attempts (",
                        BEST_OF,
                        ").")
                : Problem.note(
                        passes + "If this record was picked from " + Figures.count(doubt.limit() + 1)
                                + " or more attempts, it shows nothing; give their number with ",
                        BEST_OF,
                        ".");
    }

    private static String luckyPasses(LuckyPasses passes) {
        long percent = Math.round(100 * passes.share());
        String rough = percent < 1 ? "under 1%" : percent > 99 ? "over 99%" : "about " + percent + "%";
        return "Luck alone passes this rule in " + (passes.simulated() ? rough : Figures.chance(passes.share()))
                + (passes.share() > 0.99995 ? " of attempts, sooner or later. " : " of attempts. ");
    }

    private static Problem ofDependence(Doubt.Dependence doubt) {
        Transitions trials = doubt.trials();
        double afterWin = (double) trials.afterWin().wins() / trials.afterWin().trials();
        double afterLoss =
                (double) trials.afterLoss().wins() / trials.afterLoss().trials();
        String rates = Double.isNaN(afterWin + afterLoss)
                ? ""
                : ": " + Figures.percent(afterWin) + " are won after a win, and " + Figures.percent(afterLoss)
                        + " after a loss";
        return Problem.warning(
                "the trials" + doubt.group().map(name -> " of '" + name + "'").orElse("") + " do not look independent"
                        + rates + " (p " + Figures.equalsPValue(trials.pIndependent()) + "). ",
                afterWin < afterLoss
                        ? "They may come in pairs, as with alternating sides or two rows to a trade. The interval and"
                                + " the verdict do not allow for that."
                        : "If the file is sorted by result, put it back in the order of play. If the streaks are real,"
                                + " the interval is too narrow and the verdict too sure.");
    }

    private static Problem capWouldHelp(Doubt.CapWouldHelp doubt) {
        Object gamesCap = RuleParameters.MAX_GAMES.set(doubt.trials() + doubt.ties());
        return Problem.note(
                "Only if the results had no say in when it ended, ",
                doubt.hasCap() ? "use " : "add ",
                RuleParameters.MAX_TRIALS.set(doubt.trials()),
                doubt.ties() > 0 ? List.of(" (or ", gamesCap, ", which counts ties)") : "",
                " for a narrower interval.");
    }

    private static Problem capMayCountTies(Doubt.CapMayCountTies doubt) {
        return Problem.warning(
                RuleParameters.MAX_TRIALS,
                " counts only wins and losses, but with its ties this record has "
                        + Figures.count(doubt.games(), "game") + ". If the cap counted ties, use ",
                RuleParameters.MAX_GAMES.set(doubt.cap()).insteadOf(RuleParameters.MAX_TRIALS),
                " instead.");
    }

    private static Problem winsDisagree(Doubt.WinsDisagree doubt) {
        return Problem.warning((doubt.capAssumed()
                        ? "this interval supposes that the rule had not fired before its cap."
                        : "under a drawdown, a daily loss, a floor or a streak," + BY_ENDING)
                + " The wins here say otherwise: with no rule, they give "
                + WinRateWords.percent(doubt.exact(), doubt.withoutRule().low()) + " to "
                + WinRateWords.percent(doubt.exact(), doubt.withoutRule().high())
                + ", which holds however you stopped.");
    }

    private static Problem selectedRuns(Doubt.SelectedRuns doubt) {
        List<SuggestedAction.SetValues> fits = new ArrayList<>();
        doubt.stopLoss().ifPresent(deficit -> fits.add(RuleParameters.STOP_LOSS.set(deficit)));
        doubt.cap().ifPresent(trials -> fits.add(RuleParameters.MAX_TRIALS.set(trials)));
        Object fit =
                doubt.needsBoth() ? SuggestedAction.together(fits.get(0), fits.get(1)) : Problem.listed(fits, "or");
        return Problem.warning(
                "the averages are of selected runs. " + Figures.count(doubt.unfinished(), "group")
                        + " ended before the rule fired, so even the unbiased average can be far off. The interval"
                        + " counts every trial, and holds. For averages that do too, add the cap (",
                RuleParameters.MAX_TRIALS,
                ") or the stop-loss (",
                RuleParameters.STOP_LOSS,
                ") that really applied",
                fits.isEmpty() ? "." : List.of("; ", fit, " would fit their final scores."));
    }

    private MoneyDoubtWords moneyWords() {
        return new MoneyDoubtWords(
                basis.settings(),
                new MoneyFigures(basis.record().amounts().orElseThrow().unit()));
    }
}
