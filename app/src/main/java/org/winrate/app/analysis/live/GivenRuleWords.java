package org.winrate.app.analysis.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.winrate.Probability;
import org.winrate.app.command.TypedRule;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.inference.Estimate;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Words a test that follows the user's own rule. */
record GivenRuleWords(TestRule.Given rule) implements TestWords {
    @Override
    public String plan() {
        TypedRule typed = rule.typed();
        List<String> sentences = new ArrayList<>();
        sentences.add(Figures.capitalised(subject()) + ".");
        if (rule.passingExit() == Exit.LOWER) {
            sentences.add(
                    "The goal is a low win rate, so the test passes on few wins. A command wins when it exits with 0.");
        }
        sentences.add(typed.goal()
                .map(goal -> expectation(List.of(goal.p1(), goal.p0())))
                .orElseGet(() -> expectation(List.of(Probability.of(9, 10), Probability.HALF))));
        OptionalLong max = rule.maxTrials();
        sentences.add(
                max.isPresent()
                        ? "The test takes at most " + Figures.count(max.getAsLong(), "trial") + "."
                        : "The rule sets no limit on the number of trials.");
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Leaves out a rate at which the average length is infinite, or is slow to compute. */
    private String expectation(List<Probability> rates) {
        StoppingRule stopping = rule.typed().rule();
        List<String> lengths = rates.stream()
                .filter(rate -> Outcomes.exists(stopping, rate))
                .flatMap(rate -> Outcomes.ifQuick(stopping, rate).stream()
                        .map(law -> law.trials().mean())
                        .filter(Double::isFinite)
                        .map(mean -> "about " + Figures.length(Math.rint(mean), "trial") + " at a win rate of "
                                + Figures.given(rate)))
                .toList();
        return lengths.isEmpty() ? "" : "Expect " + String.join(", and ", lengths) + ".";
    }

    @Override
    public String subject() {
        return "stopping " + rule.typed().words();
    }

    @Override
    public String rateName() {
        return "win rate";
    }

    @Override
    public String score(Score score) {
        return "the score was " + counts(score);
    }

    private static String counts(Score score) {
        return Figures.count(score.wins(), "win") + " and " + Figures.count(score.losses(), "loss");
    }

    @Override
    public String status(Score score) {
        return "So far " + counts(score) + ".";
    }

    @Override
    public String reason(Exit exit, Score score) {
        return "The test " + rule.typed().ending(exit, Optional.of(score)) + "."
                + (rule.passingExit() == Exit.LOWER ? " The goal is a low win rate." : "");
    }

    @Override
    public List<Problem> cautions(Exit exit, Estimate estimate) {
        return List.of();
    }
}
