package org.winrate.junit;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.opentest4j.AssertionFailedError;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.design.PassRateGoal;
import org.winrate.design.PassRatePlan;
import org.winrate.inference.Estimate;
import org.winrate.inference.RunMonitor;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** Counts the runs of one test method, and decides whether there is another. */
final class MethodTally {
    private final WinRateTest settings;
    private final RunMonitor monitor;
    private @Nullable Throwable firstFailure;
    private @Nullable Throwable lastAssumption;
    private long finishedRuns;
    private int skipsInARow;
    private boolean abandoned;

    MethodTally(WinRateTest settings) {
        this.settings = settings;
        this.monitor = RunMonitor.of(plan(settings).rule());
    }

    private static PassRatePlan plan(WinRateTest settings) {
        if (settings.maxSkipsInARow() < 1) {
            throw new ExtensionConfigurationException("@WinRateTest: maxSkipsInARow must be at least 1");
        }
        try {
            return PassRateGoal.of(share("good", settings.good()), share("bad", settings.bad()))
                    .withFalsePass(share("falsePass", settings.falsePass()))
                    .withFalseFail(share("falseFail", settings.falseFail()))
                    .plan();
        } catch (ArgumentException e) {
            throw new ExtensionConfigurationException("@WinRateTest: " + e.getMessage(), e);
        }
    }

    private static Probability share(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new ArgumentException(name + " must be from 0 to 1, such as 0.95 for 95%, and not " + value);
        }
        // 0.1 means a tenth, as on the command line, and not the nearest double.
        return Probability.of(BigDecimal.valueOf(value));
    }

    /**
     * Returns whether the run with this number, counting from 1, is needed, or throws if the test has failed. All the runs
     * before it must have finished.
     *
     * <p>The failure belongs to the method, and not to its last run. A build tool that repeats failed tests would otherwise
     * repeat that one run, and take its success for a pass.
     */
    boolean needsRun(long number) {
        if (finishedRuns < number - 1) {
            throw new AssertionFailedError("Run " + (number - 1) + " did not take place, so there is no decision. A"
                    + " @WinRateTest can be run or repeated only as a whole.");
        }
        if (monitor.exit().equals(Optional.of(Exit.LOWER))) {
            throw new AssertionFailedError(
                    "The success rate is under the good rate of " + asGiven(settings.good()) + ": " + estimate()
                            + " The first failure was: " + firstFailure,
                    firstFailure);
        }
        if (skipsInARow >= settings.maxSkipsInARow()) {
            throw new AssertionFailedError(
                    "An assumption failed in " + skipsInARow
                            + " runs in a row, so there is no decision. To skip the whole"
                            + " test, make the assumption in @BeforeAll. To allow more, raise maxSkipsInARow.",
                    lastAssumption);
        }
        return !monitor.hasStopped() && !abandoned;
    }

    void addSuccess() {
        add(/* succeeded= */ true);
    }

    void addFailure(Throwable failure) {
        if (firstFailure == null) {
            firstFailure = failure;
        }
        add(/* succeeded= */ false);
    }

    private void add(boolean succeeded) {
        finishedRuns++;
        skipsInARow = 0;
        monitor.add(succeeded);
    }

    void addSkip(Throwable assumption) {
        finishedRuns++;
        skipsInARow++;
        lastAssumption = assumption;
    }

    /** Ends the test after a run that has failed the build by itself. */
    void abandon() {
        finishedRuns++;
        abandoned = true;
    }

    /** Returns what to report, once the test has passed. */
    Optional<String> passMessage() {
        return monitor.exit()
                .filter(exit -> exit == Exit.UPPER)
                .map(exit ->
                        "The success rate is above the bad rate of " + asGiven(settings.bad()) + ": " + estimate());
    }

    private String estimate() {
        Estimate estimate = monitor.estimate();
        Score score = estimate.score();
        return score.wins() + " of " + score.trials()
                + (score.trials() == 1 ? " run" : " runs")
                + " succeeded. Allowing for the stop, the true rate is about "
                + percent(estimate.medianUnbiased().orElseThrow()) + ", and could be anywhere from "
                + percent(estimate.low()) + " to " + percent(estimate.high()) + " (95% confidence).";
    }

    private static String asGiven(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Shows at least two digits of the distance from 0% or from 100%, so that a rate near either is not shown as equal. */
    private static String percent(double share) {
        double distance = 100 * Math.min(share, 1 - share);
        int decimals = distance == 0 ? 0 : Math.max(1, 1 - (int) Math.floor(Math.log10(distance)));
        return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
    }
}
