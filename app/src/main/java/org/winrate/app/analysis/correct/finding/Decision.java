package org.winrate.app.analysis.correct.finding;

import java.util.List;
import java.util.Optional;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.command.StopCause;
import org.winrate.app.command.TypedRule;
import org.winrate.rule.Exit;

/**
 * What the rule itself made of a run, which may differ from what the interval shows.
 *
 * @param exit how the run ended, if that is known
 * @param successExit the exit by which the test that decided finds what it looks for
 * @param assumesTheCap whether the decision holds only if the rule had not fired before its cap
 * @param ruleIsATest whether the rule is a sound test, whether or not that has decided
 */
public record Decision(Kind kind, Optional<Exit> exit, Exit successExit, boolean assumesTheCap, boolean ruleIsATest) {
    /** Which part of the rule decided, or why that is not known. */
    public enum Kind {
        /** There is no rule, or it can end a run in only one way. */
        NOTHING_TO_ADD,
        /** The rule has not fired. */
        RUNNING,
        /** The record overran, and its counts show neither the trial of the stop nor the exit. */
        STOP_UNKNOWN,
        /** The record overran from a known trial, but its counts allow more than one exit there. */
        EXIT_UNKNOWN,
        SPRT,
        BOUNDARY_FILE,
        PEEKING,
        /** Another part of the rule ended the run before its SPRT had decided. */
        SPRT_CUT_SHORT,
        /** The rule is a lead and a cap at an even split, as {@code design ab} plans it. */
        AB_TEST,
        /** The run ended, but the rule is no test. */
        ENDED
    }

    static Decision of(InferenceSettings settings, RunEstimate run) {
        if (settings.rule().isEmpty()) {
            return new Decision(
                    Kind.NOTHING_TO_ADD,
                    Optional.empty(),
                    Exit.UPPER,
                    /* assumesTheCap= */ false,
                    /* ruleIsATest= */ false);
        }
        TypedRule rule = settings.rule().get();
        Kind kind = kind(settings, rule, run);
        return new Decision(
                kind,
                run.exit(),
                kind == Kind.SPRT ? Exit.UPPER : settings.successExit(),
                run.decided().isEmpty() && run.assumesTheCap(rule),
                settings.isSimpleAbTest()
                        || settings.stopsOn(StopCause.Kind.SPRT)
                        || settings.stopsOn(StopCause.Kind.BOUNDARY));
    }

    /** Returns whether a test made this decision, so that it is the main finding. */
    public boolean isOfTest() {
        return kind == Kind.SPRT || kind == Kind.BOUNDARY_FILE || kind == Kind.AB_TEST;
    }

    /** Returns whether the rule is a sound test, and found what it was looking for. */
    public boolean succeeded() {
        return isOfTest() && exit.equals(Optional.of(successExit));
    }

    private static Kind kind(InferenceSettings settings, TypedRule rule, RunEstimate run) {
        Optional<Exit> exit = run.exit();
        if (exit.isEmpty()) {
            if (run.estimate().stoppedAt().isPresent()) {
                return Kind.EXIT_UNKNOWN;
            }
            return run.run().overran() ? Kind.STOP_UNKNOWN : Kind.RUNNING;
        }
        List<StopCause.Kind> causes = rule.causes(exit.get(), run.stopScore()).stream()
                .map(StopCause::kind)
                .toList();
        Optional<Kind> test = causes.size() == 1 ? testOf(causes.get(0)) : Optional.empty();
        if (test.isPresent()) {
            return test.get();
        }
        if (settings.stopsOn(StopCause.Kind.SPRT) && !causes.contains(StopCause.Kind.SPRT)) {
            return Kind.SPRT_CUT_SHORT;
        }
        if (settings.isSimpleAbTest()) {
            return Kind.AB_TEST;
        }
        return rule.rule().exits().size() > 1 || run.run().overran() ? Kind.ENDED : Kind.NOTHING_TO_ADD;
    }

    private static Optional<Kind> testOf(StopCause.Kind cause) {
        return switch (cause) {
            case SPRT -> Optional.of(Kind.SPRT);
            case BOUNDARY -> Optional.of(Kind.BOUNDARY_FILE);
            case PEEK -> Optional.of(Kind.PEEKING);
            case PROFIT, COUNT -> Optional.empty();
        };
    }
}
