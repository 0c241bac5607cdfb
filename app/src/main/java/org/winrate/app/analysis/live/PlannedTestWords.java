package org.winrate.app.analysis.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.design.PassRateGoal;
import org.winrate.design.PassRatePlan;
import org.winrate.inference.Estimate;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** Words a test that was planned for a good and a bad rate. */
record PlannedTestWords(PassRateGoal goal, PassRatePlan test) implements TestWords {
    @Override
    public String plan() {
        String good = Figures.given(goal.good());
        String bad = Figures.given(goal.bad());
        return goal.good().isOne()
                ? "The test passes after " + runs(test.maxTrials())
                        + " with no failure, which is the most that it can take."
                        + " The first failure fails it: expect " + about(test.expectedTrialsIfBad())
                        + " if the success rate is " + bad + "."
                : "Expect " + about(test.expectedTrialsIfGood()) + " if the success rate is " + good + ", and "
                        + about(test.expectedTrialsIfBad()) + " if it is " + bad + ". The test takes at most "
                        + runs(test.maxTrials()) + ".";
    }

    private static String about(double runs) {
        return "about " + runs(Math.round(runs));
    }

    private static String runs(long count) {
        return Figures.count(count, "run");
    }

    @Override
    public String subject() {
        return "telling a good rate of " + Figures.given(goal.good()) + " from a bad one of "
                + Figures.given(goal.bad());
    }

    @Override
    public String rateName() {
        return "success rate";
    }

    @Override
    public String score(Score score) {
        return Figures.count(score.wins()) + " of " + runs(score.trials()) + " succeeded";
    }

    @Override
    public String status(Score score) {
        return (score.trials() == 0 ? "No run has ended yet" : "So far " + score(score)) + "; the test takes at most "
                + Figures.count(test.maxTrials()) + ".";
    }

    @Override
    public String reason(Exit exit, Score score) {
        if (exit == Exit.UPPER) {
            return goal.bad().isZero()
                    ? "So the success rate is above 0%."
                    : "With a success rate of " + Figures.given(goal.bad())
                            + " or less, the chance of a pass is at most " + roundedUp(test.falsePass()) + ".";
        }
        return goal.good().isOne()
                ? "So the success rate is under 100%."
                : "With a success rate of " + Figures.given(goal.good()) + " or more, the chance of a fail is at most "
                        + roundedUp(test.falseFail()) + ".";
    }

    /** Keeps two digits. A chance that passes a round figure only by the computer's own rounding is shown as that figure. */
    private static String roundedUp(double chance) {
        BigDecimal percent = BigDecimal.valueOf(100 * chance).round(new MathContext(12));
        return Figures.significant(percent.round(new MathContext(2, RoundingMode.CEILING)), 2) + "%";
    }

    @Override
    public List<Problem> cautions(Exit exit, Estimate estimate) {
        String good = Figures.given(goal.good());
        String bad = Figures.given(goal.bad());
        boolean passed = exit == Exit.UPPER;
        List<Problem> notes = new ArrayList<>();
        notes.add(Problem.note("Between " + bad + " and " + good + " the test can go either way, so "
                + (passed
                        ? "a pass does not show that the rate is as high as " + good
                        : "a fail does not show that the rate is as low as " + bad)
                + "."));
        if (passed && estimate.low() < goal.bad().doubleValue() && test.falsePass() > 0.025) {
            notes.add(Problem.note(
                    "The interval reaches under " + bad
                            + " because it allows an error of only 2.5% on each side. For a test as strict as that, use ",
                    TestParameters.FALSE_PASS.set("2.5%"),
                    "."));
        }
        return notes;
    }
}
