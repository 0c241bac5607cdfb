package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.Limits;
import org.winrate.Probability;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.TypedRule;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Table;
import org.winrate.inference.Estimate;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Says what an estimate means to someone who is not a statistician. */
record CorrectWords(Optional<TypedRule> rule, Probability confidence, Probability nullRate) {
    private static final String WIDER = " the interval holds whenever and why ever you stop. It must allow for every"
            + " moment at which you might have stopped, so it is wider than one for a known rule.";

    List<String> answer(CorrectRow row) {
        return List.of(seen(row), likely(row), luck(row));
    }

    List<String> answer(List<CorrectRow> rows) {
        long running =
                rows.stream().filter(row -> row.estimate().exit().isEmpty()).count();
        return List.of("The record holds " + Figures.count(rows.size(), "run")
                + rule.map(typed -> ", stopping " + typed.words()
                                + (running > 0 ? "; the rule has not ended " + Figures.count(running) + " of them" : "")
                                + ". Each is corrected on its own here.")
                        .orElse(", each with its own interval."));
    }

    Table table(List<CorrectRow> rows) {
        return Table.of(rows)
                .column("Run", row -> row.name().toString())
                .column("Wins", row -> Figures.count(row.estimate().score().wins()))
                .column("Losses", row -> Figures.count(row.estimate().score().losses()))
                .columnIf(rows.stream().anyMatch(row -> row.ties() > 0), "Ties", row -> Figures.count(row.ties()))
                .columnIf(
                        rule.isPresent(),
                        "Ended",
                        row -> row.estimate().exit().map(Figures::ending).orElse("not yet"))
                .column("As seen", row -> row.percent(row.estimate().naive()))
                .columnIf(
                        rule.isPresent(),
                        "Unbiased",
                        row -> row.estimate().unbiased().stream()
                                .mapToObj(row::percent)
                                .findAny()
                                .orElse(Figures.NONE))
                .column(Figures.given(confidence) + " interval", CorrectRow::interval)
                .column("p-value", row -> Figures.pValue(row.estimate().pValue()))
                .build();
    }

    Table facts(CorrectRow row) {
        Estimate estimate = row.estimate();
        Table.Facts facts = Table.facts().add("Win rate as seen", row.percent(estimate.naive()));
        estimate.unbiased()
                .ifPresent(rate -> facts.add("Unbiased estimate", row.percent(rate) + " (right on average)"));
        estimate.medianUnbiased()
                .ifPresent(rate ->
                        facts.add("Median-unbiased", row.percent(rate) + " (too high about as often as too low)"));
        String sides = estimate.exit().isEmpty()
                ? ""
                : " (one-sided: higher " + Figures.pValue(estimate.pGreater().orElseThrow()) + ", lower "
                        + Figures.pValue(estimate.pLess().orElseThrow()) + ")";
        return facts.add(Figures.given(confidence) + " interval", row.interval())
                .add("p-value against " + Figures.given(nullRate), Figures.pValue(estimate.pValue()) + sides)
                .build();
    }

    List<Problem> notes(List<CorrectRow> rows) {
        List<Problem> notes = new ArrayList<>();
        if (rows.stream().anyMatch(row -> row.estimate().pValue() < Limits.SMALLEST_PROBABILITY)) {
            notes.add(Problem.note(
                    "A p-value below " + Figures.smallest() + " may have lost its digits, or be shown as 0."));
        }
        if (rule.isEmpty()) {
            notes.add(Problem.note(
                    "No stopping rule was given, so" + WIDER + " If you had a rule, give it (such as ",
                    RuleParameters.TARGET.set(10),
                    ")."));
            notes.add(Problem.note("This assumes independent trials and a win rate that stays constant."));
            return notes;
        }
        if (rows.stream().anyMatch(row -> row.estimate().exit().isEmpty())) {
            notes.add(Problem.note("For a run that has not ended," + WIDER));
        }
        if (rows.stream().anyMatch(row -> row.estimate().exit().isPresent())) {
            notes.addAll(conditions(rule.get().rule()));
        }
        notes.add(Caveats.ASSUMPTIONS);
        return notes;
    }

    /** Says when the unbiased estimate deserves its name. */
    static List<Problem> conditions(StoppingRule rule) {
        List<Problem> notes = new ArrayList<>();
        if (rule.plainTarget().orElse(0) == 1) {
            notes.add(Problem.note(
                    "With a target of 1 the unbiased estimate is crude: it is 100% if the first trial was won, and"
                            + " otherwise 0%."));
        }
        if (isOpenEnded(rule)) {
            notes.add(Problem.note(
                    "The unbiased estimate needs a true rate of 50% or more, and no run left out. A 45% player who does"
                            + " reach the target looks just like a 55% player, so a record that is shown only because it got there"
                            + " cannot tell the two apart."));
        } else {
            boolean mayNotEnd = rule.cap().isEmpty() && rule.exits().size() == 1;
            notes.add(Problem.note("The unbiased estimate is right on average only if "
                    + (mayNotEnd ? "the rule is sure to end at the true rate, and " : "")
                    + "no run is left out. A record that is shown because it went well still flatters."));
        }
        return notes;
    }

    private String seen(CorrectRow row) {
        Score score = row.estimate().score();
        String record = "You saw " + Figures.count(score.wins(), "win") + " and "
                + Figures.count(score.losses(), "loss")
                + (row.ties() > 0 ? " (leaving out " + Figures.count(row.ties(), "tie") + ")" : "") + ", a win rate of "
                + row.percent(row.estimate().naive());
        return record
                + rule.map(typed -> row.estimate().exit().isPresent()
                                ? ", stopping " + typed.words() + "."
                                        + (typed.rule().exits().size() > 1
                                                ? " The run ended "
                                                        + Figures.ending(row.estimate()
                                                                .exit()
                                                                .get()) + "."
                                                : "")
                                : ". The rule (stop " + typed.words() + ") has not ended the run.")
                        .orElse(".");
    }

    private String likely(CorrectRow row) {
        Estimate estimate = row.estimate();
        String range = "from " + row.interval() + " (" + Figures.given(confidence) + " confidence).";
        if (estimate.exit().isEmpty()) {
            return "The true win rate could be anywhere " + range;
        }
        // After a short run the unbiased estimate can be absurd, such as 0% for a record with wins in it.
        double unbiased = estimate.unbiased().orElseThrow();
        boolean plausible = unbiased > estimate.low() && unbiased < estimate.high();
        // At an open-ended target it is unbiased only from 50% up, so it is a poor guide to a rate below that.
        boolean valid = unbiased >= 0.5
                || rule.filter(typed -> isOpenEnded(typed.rule())).isEmpty();
        return "Allowing for the stop, the true win rate is about "
                + (plausible && valid
                        ? row.percent(unbiased)
                        : row.percent(estimate.medianUnbiased().orElseThrow()) + " (the median-unbiased estimate)")
                + ", and could be anywhere " + range;
    }

    private static boolean isOpenEnded(StoppingRule rule) {
        return rule.plainTarget().isPresent() && rule.cap().isEmpty();
    }

    private String luck(CorrectRow row) {
        Estimate estimate = row.estimate();
        String rate = Figures.given(nullRate);
        if (estimate.pValue() > confidence.complement().doubleValue()) {
            return "Luck alone could explain it: a true win rate of " + rate + " is not ruled out.";
        }
        boolean above = estimate.low() + estimate.high() > 2 * nullRate.doubleValue();
        return "Luck alone is an unlikely explanation: the true win rate appears to be " + (above ? "above " : "below ")
                + rate + ".";
    }
}
