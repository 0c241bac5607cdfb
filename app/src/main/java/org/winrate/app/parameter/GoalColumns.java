package org.winrate.app.parameter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.winrate.Probability;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Look;
import org.winrate.rule.StoppingRule;

/** The columns {@code p0} and {@code p1} of a boundary file. They give its goal, unless something is wrong with them. */
final class GoalColumns {
    static final List<String> NAMES = List.of("p0", "p1");

    private static final int MAX_SIMPLE_DENOMINATOR = 10_000;
    /** The relative error of a number that a spreadsheet has saved with all of its digits. */
    private static final double FIFTEEN_DIGITS = 1e-14;

    private record GoalCell(RawValue raw, Probability rate, String place) {}

    private final Map<String, GoalCell> firstCells = new HashMap<>();
    private @Nullable String fault;

    /** Takes a cell that is not empty. */
    void add(String column, RawValue cell, String place) {
        GoalCell first = firstCells.get(column);
        if (fault != null || (first != null && first.raw().text().equals(cell.text()))) {
            return;
        }
        Probability rate;
        try {
            // A rate is under 1, so a comma in it can only be a decimal comma.
            rate = simplified(cell.part(cell.text().replace(',', '.')).interiorProbability());
        } catch (Refusal e) {
            fault = place + ": " + cell.quoted() + " under " + column
                    + " is not a win rate above 0 and below 1; write it like 0.3, 30% or 3/10";
            return;
        }
        if (first == null) {
            firstCells.put(column, new GoalCell(cell, rate, place));
        } else if (!first.rate().equals(rate)) {
            fault = place + ": " + column + " is " + cell.quoted() + " here but "
                    + first.raw().quoted() + " in " + first.place()
                    + "; a test has one goal, so make them equal, or rename the column if it holds something else";
        }
    }

    /** A design writes 5/9 as 0.5555555555555556, so that spreadsheets take it for a number. This finds the 5/9 again. */
    private static Probability simplified(Probability rate) {
        double value = rate.doubleValue();
        BigFraction simple = BigFraction.from(value, MAX_SIMPLE_DENOMINATOR);
        return Math.abs(simple.doubleValue() - value) < FIFTEEN_DIGITS * Math.min(value, 1 - value)
                ? Probability.of(simple.getNumerator(), simple.getDenominator())
                : rate;
    }

    /** Checks the two columns against each other and against the bounds, once every row has been added. */
    void check(List<Look> looks) {
        Optional<BoundaryGoal> found = goal();
        if (fault == null && firstCells.size() == 1) {
            fault = "its goal lacks " + (firstCells.containsKey("p0") ? "p1" : "p0")
                    + "; give both p0, the win rate at which the test should fail, and p1, at which it should succeed";
        } else if (found.isPresent()) {
            BoundaryGoal goal = found.get();
            if (goal.p0().equals(goal.p1())) {
                fault = "its p0 and p1 are both " + Figures.given(goal.p0())
                        + ", but no test can tell equal rates apart";
            } else if (!StoppingRule.looks(looks).exits().contains(goal.successExit())) {
                fault = "its p1 is " + (goal.isLowerBetter() ? "under" : "above") + " p0, so the test succeeds at its "
                        + (goal.isLowerBetter() ? "lower" : "upper")
                        + " bound, but no row has one; check the order of p0 and p1";
            }
        }
    }

    Optional<BoundaryGoal> goal() {
        GoalCell p0 = firstCells.get("p0");
        GoalCell p1 = firstCells.get("p1");
        return fault != null || p0 == null || p1 == null
                ? Optional.empty()
                : Optional.of(new BoundaryGoal(p0.rate(), p1.rate()));
    }

    /** Returns why the columns give no goal, although they are not empty. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }
}
