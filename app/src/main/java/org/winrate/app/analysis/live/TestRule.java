package org.winrate.app.analysis.live;

import static org.winrate.app.analysis.live.TestParameters.BAD;
import static org.winrate.app.analysis.live.TestParameters.FALSE_FAIL;
import static org.winrate.app.analysis.live.TestParameters.FALSE_PASS;
import static org.winrate.app.analysis.live.TestParameters.GOOD;
import static org.winrate.app.command.RuleParameters.MAX_TRIALS;

import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.winrate.ArgumentException;
import org.winrate.LimitException;
import org.winrate.Limits;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.SmallCapException;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.TypedRule;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.design.PassRateGoal;
import org.winrate.design.PassRatePlan;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** The rule that decides a test: one that was planned for a good and a bad rate, or the user's own. */
sealed interface TestRule {
    /** The shortest test for a goal. */
    record Planned(PassRateGoal goal, PassRatePlan plan) implements TestRule {
        @Override
        public DrawnRule drawn() {
            return new DrawnRule(plan.rule(), exit -> exit == Exit.UPPER ? "the test passes" : "the test fails");
        }

        @Override
        public Exit passingExit() {
            return Exit.UPPER;
        }
    }

    /** A rule that was given by its own flags, or by a boundary file. */
    record Given(TypedRule typed) implements TestRule {
        @Override
        public DrawnRule drawn() {
            return typed.drawn();
        }

        @Override
        public Exit passingExit() {
            return typed.successExit();
        }
    }

    DrawnRule drawn();

    Exit passingExit();

    /**
     * Returns the most trials that the test can take, if there is a limit. That is the cap, or an earlier look at which the two
     * boundaries meet, as those of "8 wins or 2 losses" do at trial 9. The search doubles the trial until they have met, and
     * then bisects.
     */
    default OptionalLong maxTrials() {
        StoppingRule rule = drawn().rule();
        LongPredicate boundariesMeet = trials -> rule.upperWins(trials) - rule.lowerWins(trials) <= 1;
        long limit = rule.cap().orElse(Limits.MAX_TRIALS / 2);
        long apartAt = 0;
        long metAt = rule.nextLook(1);
        while (metAt < limit && !boundariesMeet.test(metAt)) {
            apartAt = metAt;
            metAt = rule.nextLook(2 * metAt);
        }
        if (metAt >= limit && rule.cap().isEmpty()) {
            return OptionalLong.empty();
        }
        metAt = Math.min(metAt, limit);
        for (long high = metAt; high - apartAt > 1; ) {
            long middle = apartAt + (high - apartAt) / 2;
            long look = rule.nextLook(middle);
            if (look >= metAt || boundariesMeet.test(look)) {
                metAt = Math.min(metAt, look);
                high = middle;
            } else {
                apartAt = middle;
            }
        }
        return OptionalLong.of(metAt);
    }

    static TestRule from(Arguments given, Progress progress) {
        if (TestParameters.GOAL.stream().noneMatch(given::has)) {
            if (RuleParameters.ALL.stream().noneMatch(given::has)) {
                throw Refusal.saying(
                        GOOD,
                        "say which success rate should pass and which should fail, such as ",
                        GOOD.example("95%"),
                        " ",
                        BAD.example("80%"),
                        "; or give a rule, such as ",
                        RuleParameters.BOUNDARY);
            }
            return new Given(TypedRule.required(given));
        }
        given.forbid(
                Stream.concat(RuleParameters.ALL.stream(), Stream.of(RuleParameters.NULL))
                        .filter(parameter -> !parameter.name().equals(MAX_TRIALS.name()))
                        .toList(),
                "is for a rule of your own, but with ",
                GOOD,
                " and ",
                BAD,
                " the rule is planned for you; leave it out");
        return planned(given, progress);
    }

    private static Planned planned(Arguments given, Progress progress) {
        Probability good = given.get(GOOD);
        Probability bad = given.get(BAD);
        if (good.compareTo(bad) <= 0) {
            throw Refusal.saying(
                    GOOD,
                    GOOD.example(Figures.given(good)),
                    " must be above ",
                    BAD.example(Figures.given(bad)),
                    ". Both are rates of success, so a failure rate of 1% is written as 99%");
        }
        PassRateGoal uncapped =
                PassRateGoal.of(good, bad).withFalsePass(given.get(FALSE_PASS)).withFalseFail(given.get(FALSE_FAIL));
        PassRateGoal goal = given.find(MAX_TRIALS).map(uncapped::withMaxTrials).orElse(uncapped);
        try {
            return new Planned(goal, goal.plan(progress));
        } catch (SmallCapException e) {
            throw Refusal.of(
                    MAX_TRIALS,
                    "no test with these errors was found within so few runs; use ",
                    MAX_TRIALS.set(e.enough()),
                    ", or allow a larger ",
                    FALSE_PASS,
                    " or ",
                    FALSE_FAIL);
        } catch (LimitException e) {
            throw Refusal.saying(
                    BAD, e.getMessage() + "; put ", GOOD, " and ", BAD, " further apart, or allow larger errors");
        } catch (ArgumentException e) {
            throw Refusal.of(FALSE_PASS, String.valueOf(e.getMessage()));
        }
    }
}
