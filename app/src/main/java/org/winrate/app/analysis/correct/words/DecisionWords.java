package org.winrate.app.analysis.correct.words;

import java.util.OptionalLong;
import org.winrate.app.analysis.correct.finding.Decision;
import org.winrate.app.analysis.correct.finding.RunEstimate;
import org.winrate.app.command.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;

/** Says what the rule itself made of a run. */
record DecisionWords(TypedRule rule, RunEstimate run, Decision decision) {
    /** Returns an empty string where there is nothing to add to the rule's own description. */
    String sentence() {
        return (decision.assumesTheCap()
                        ? "The counts do not show whether the rule fired before its cap; suppose that it did not. "
                        : "")
                + finding();
    }

    /**
     * Returns the sentence that opens an answer if the rule is a test, and otherwise an empty string. A verdict on luck
     * must not come first even while the test is undecided, because it would be taken for the test's own result.
     */
    String headline() {
        if (decision.isOfTest()) {
            return sentence();
        }
        if (!decision.ruleIsATest()) {
            return "";
        }
        return switch (decision.kind()) {
            case RUNNING -> "The test has not ended, so by its own rule there is no decision yet.";
            case STOP_UNKNOWN, EXIT_UNKNOWN -> "The counts do not show what the test's own rule decided.";
            default -> "";
        };
    }

    private String finding() {
        boolean succeeded = decision.succeeded();
        return switch (decision.kind()) {
            case NOTHING_TO_ADD, RUNNING -> "";
            case STOP_UNKNOWN -> "The record went on after the rule fired, and the counts do not show when it did.";
            case EXIT_UNKNOWN ->
                (run.estimate().isLastLookMoved() ? "The run reached its last look" : "The rule fired") + when()
                        + ". The counts do not show what it decided there.";
            case SPRT -> "The SPRT " + (succeeded ? "passed" : "failed") + ": it " + ending() + ".";
            case BOUNDARY_FILE ->
                "The run " + ending() + ", so by its own rule the test "
                        + (succeeded ? "succeeded." : "did not succeed.");
            case PEEKING ->
                "The run " + ending() + ", but a test that is looked at again and again does so too easily.";
            case SPRT_CUT_SHORT -> "The run " + ending() + ". The SPRT had not decided.";
            case AB_TEST -> "The run " + ending() + ", so by the test's own rule " + abResult(succeeded);
            case ENDED -> "The run " + ending() + ".";
        };
    }

    /** A test for fewer conversions may be looking for a benefit or for a harm, so it names no winner. */
    private String abResult(boolean succeeded) {
        if (decision.successExit() == Exit.UPPER) {
            return succeeded ? "the treatment wins." : "there is no winner.";
        }
        return succeeded ? "the treatment lowers the conversion rate." : "no fall in the conversion rate was found.";
    }

    private String ending() {
        return rule.ending(decision.exit().orElseThrow(), run.stopScore()) + when();
    }

    private String when() {
        if (run.decided().isPresent()) {
            long latest = Math.min(run.run().score().trials(), rule.rule().cap().orElse(Long.MAX_VALUE));
            return " at or before trial " + Figures.count(latest);
        }
        OptionalLong stoppedAt = run.estimate().stoppedAt();
        return stoppedAt.isEmpty()
                ? ""
                : " at trial " + Figures.count(stoppedAt.getAsLong()) + " of the "
                        + Figures.count(run.run().score().trials())
                        + (run.run().ties() > 0 ? " that were not ties" : "");
    }
}
