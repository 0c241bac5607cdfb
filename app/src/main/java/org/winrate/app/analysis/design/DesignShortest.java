package org.winrate.app.analysis.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.LimitException;
import org.winrate.Progress;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.design.Design;
import org.winrate.design.Goal;
import org.winrate.design.Shortest;

/** Which rule with these errors is the shortest on average? */
public record DesignShortest(DesignRequest request, long every) implements Analysis {
    static final Invocation INVOCATION = Invocation.of("design shortest", "The shortest test");

    /** Past this many looks, more of them make a test hardly any shorter, and its search much slower. */
    private static final int ADVISED_LOOKS = 1000;

    private static final Parameter<Long> EVERY =
            RuleParameters.EVERY.explained("Look only after every K trials, and at the last.");

    public static final Command COMMAND = CommandUsage.of(
                    INVOCATION.command(), INVOCATION.label(), "The shortest test there is for given errors.")
            .taking(DesignParameters.GOAL)
            .taking(EVERY)
            .taking(DesignParameters.OUTPUT)
            .explained(
                    "Give two win rates, or a lift. The default cap is 1.5 times the size of a fixed sample with the same errors.")
            .shownBy(
                    "--p0 20% --p1 40% --power 90%",
                    "--p0 30% --p1 10%", "--lift 20% --split 30% --alpha 1% --max-trials 2500 --every 50 --table")
            .answeredBy(given -> new DesignShortest(DesignRequest.from(given), given.get(EVERY)));

    /**
     * Returns the changes that bring the search within its limit. A cap far above the usual one is lowered first. Then the
     * looks are made fewer, starting from the power of ten that leaves some hundreds of them.
     */
    private Optional<List<Mention>> changesFor(Goal goal) {
        if (accepts(goal, every)) {
            return Optional.of(List.of());
        }
        long usualCap;
        try {
            usualCap = (3 * goal.fixedTrials() + 1) / 2;
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
        boolean lowersCap = goal.maxTrials().orElse(0) > usualCap;
        Goal capped = lowersCap ? goal.withMaxTrials(usualCap) : goal;
        List<Mention> changes =
                new ArrayList<>(lowersCap ? List.of(DesignParameters.MAX_TRIALS.withValue(usualCap)) : List.of());
        if (lowersCap && accepts(capped, every)) {
            return Optional.of(changes);
        }
        for (long period = 10; period < usualCap; period *= 10) {
            if (period > every && usualCap / period < ADVISED_LOOKS && accepts(capped, period)) {
                changes.add(EVERY.withValue(period));
                return Optional.of(changes);
            }
        }
        return Optional.empty();
    }

    private static boolean accepts(Goal goal, long period) {
        return LimitAdvice.accepts(listener -> Shortest.of(goal, period, listener));
    }

    @Override
    public Report report(Progress progress) {
        Shortest found = request.search(() -> Shortest.of(request.goal(), every, progress), this::changesFor);
        Design design = found.design();
        String period = every == 1 ? request.unit() : request.trials(every);
        DesignWords words = DesignWords.of("the shortest test that looks after every " + period, request, design);
        double gap = 1 - found.leastPossible() / design.expectedTrials();
        // It is rounded up, to at least 0.01%, so that the claim stays true.
        double maxSavingPercent = Math.max(1, Math.ceil(1e4 * gap)) / 100;
        List<String> answer = List.of(
                request.purpose() + " After every " + period + ", compare "
                        + request.wins()
                        + " so far with two boundaries. "
                        + (request.goal().isLowerBetter()
                                ? "At or under the lower one the test succeeds, and at or over the upper one it fails."
                                : "At or over the upper one the test succeeds, and at or under the lower one it fails.")
                        + " It is decided within " + request.trials(design.maxTrials()) + ".",
                words.lengths(),
                "No rule with the errors that you asked for, this cap and these looks can be more than "
                        + Figures.decimals(maxSavingPercent, 2)
                        + "% shorter, over the two cases together.");
        TextTable table = words.facts()
                .add("Average length over the two", Figures.decimals(design.expectedTrials(), 2))
                .add("Least possible", Figures.decimals(Math.floor(100 * found.leastPossible()) / 100, 2))
                .build();
        OutputRows<Design> rows = words.withCommonFields(OutputRows.one(design), row -> row)
                .field("least_possible", row -> found.leastPossible());
        List<Problem> notes = new ArrayList<>();
        if (!request.listsBoundaries()) {
            notes.add(Problem.note("To see the boundaries, use ", DesignParameters.TABLE.turnOn(), "."));
        }
        notes.add(
                Problem.note(
                        "Between the two cases the test can take longer than at either. The errors hold only if both boundaries are obeyed."));
        return words.report(answer, table, rows, notes);
    }
}
