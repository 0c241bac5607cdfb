package org.winrate.app.analysis.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.winrate.Progress;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.design.Goal;
import org.winrate.design.Simon;

/** Finds Simon's two-stage designs, from the one with the smallest cap to the one that is shortest on average. */
public record DesignSimon(DesignRequest request, Simon.Kind kind) implements Analysis {
    private static final Parameter<Simon.Kind> KIND = Parameter.of(
                    "kind",
                    "KIND",
                    ValueTypes.oneOf(Simon.Kind.OPTIMAL, Simon.Kind.MINIMAX),
                    "Design to use",
                    "Which design to describe and save: optimal (the shortest on average) or minimax (the smallest cap).")
            .byDefault("optimal");

    public static final Command COMMAND = CommandUsage.of(
                    "design simon", "Simon's two stages", "Simon's two-stage designs.")
            .taking(DesignParameters.GOAL)
            .taking(KIND)
            .taking(DesignParameters.OUTPUT)
            .shownBy("--p0 10% --p1 30%", "--p0 30% --p1 45% --alpha 10% --power 90% --kind minimax --table")
            .answeredBy(given -> new DesignSimon(DesignRequest.from(given), given.get(KIND)));

    @Override
    public Report report(Progress progress) {
        List<Simon> designs = request.search(
                () -> Simon.designs(request.goal(), progress),
                DesignSimon::changesFor,
                () -> DesignLooks.twoStages(request)
                        .map(command -> List.<Object>of(", or for other two stages, run ", command))
                        .orElse(List.of()));
        Simon chosen = designs.get(kind == Simon.Kind.MINIMAX ? 0 : designs.size() - 1);
        DesignWords words = DesignWords.of("Simon's " + name(chosen) + " design", request, chosen.design());
        boolean lowerIsBetter = request.goal().isLowerBetter();
        List<String> answer = List.of(
                request.purpose() + " In the " + name(chosen) + " design, look at " + request.wins() + " after "
                        + request.trials(chosen.n1())
                        + ". With " + (lowerIsBetter ? orMore(chosen.r1()) : orFewer(chosen.r1()))
                        + ", stop: the test fails. Otherwise go on to " + Figures.count(chosen.n())
                        + " in all, and it succeeds with "
                        + (lowerIsBetter ? orFewer(chosen.r() - 1) : orMore(chosen.r() + 1)) + ".",
                words.errors(),
                words.lengths());
        TextTable table = TextTable.of(designs)
                .column("", row -> Figures.capitalised(name(row)))
                .column("r1/n1", row -> row.r1() + "/" + row.n1())
                .column("r/n", row -> row.r() + "/" + row.n())
                .column("Alpha", row -> Figures.percent(row.design().alpha()))
                .column("Power", row -> Figures.percent(row.design().power()))
                .column("Stops early", row -> Figures.percent(row.earlyStopProbability()))
                .column(
                        "Average length",
                        row -> Figures.decimals(row.design().atP0().trials().mean(), 2))
                .column(
                        "Weights",
                        row -> Figures.decimals(row.lowestWeight(), 3) + " to "
                                + Figures.decimals(row.highestWeight(), 3))
                .build();
        OutputRows<Simon> rows = OutputRows.of(designs)
                .field("kind", Simon::kind)
                .field("r1", Simon::r1)
                .field("n1", Simon::n1)
                .field("r", Simon::r)
                .field("n", Simon::n)
                .field("prob_early_stop", Simon::earlyStopProbability)
                .field("weight_low", Simon::lowestWeight)
                .field("weight_high", Simon::highestWeight)
                .field("expected_trials", row -> row.design().atP0().trials().mean());
        String failing = lowerIsBetter ? "more" : "fewer";
        Problem legend = Problem.note("A design fails at r1 or " + failing + " in n1, or at r or " + failing
                + " in n. Early stops and average lengths are "
                + request.atP0()
                + ". Each design has the least w * n + (1 - w) * average length for its range of weights w.");
        return words.report(
                answer,
                table,
                words.withCommonFields(rows, Simon::design),
                request.listsBoundaries() ? List.of() : List.of(legend));
    }

    private static String orFewer(long wins) {
        return wins == 0 ? "none" : Figures.count(wins) + " or fewer";
    }

    private static String orMore(long wins) {
        return Figures.count(wins) + " or more";
    }

    /** This search has no setting that makes it quicker. */
    private static Optional<List<Mention>> changesFor(Goal goal) {
        return LimitAdvice.accepts(listener -> Simon.designs(goal, listener))
                ? Optional.of(List.of())
                : Optional.empty();
    }

    private static String name(Simon design) {
        return design.kind().name().toLowerCase(Locale.ROOT);
    }
}
