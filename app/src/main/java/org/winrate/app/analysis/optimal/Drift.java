package org.winrate.app.analysis.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.charts.PlanCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Typed;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.optimal.Choice;
import org.winrate.passage.DriftPassage;

/** How biased is level / time as an estimate of a drift, and which priced level is best? */
public record Drift<T extends Number>(Inputs inputs, Function<Typed, T> readLevel, Function<T, DriftPassage> passageTo)
        implements Analysis {
    public static Analysis brownian(Inputs inputs) {
        double drift = inputs.required(Flag.MU).real();
        double sigma = inputs.required(Flag.SIGMA).real();
        Refusal.blaming(Flag.MU, () -> DriftPassage.brownian(drift, 1, 1));
        Refusal.blaming(Flag.SIGMA, () -> DriftPassage.brownian(0, sigma, 1));
        return new Drift<>(inputs, Typed::real, level -> DriftPassage.brownian(drift, sigma, level));
    }

    public static Analysis poisson(Inputs inputs) {
        double up = inputs.required(Flag.UP_RATE).real();
        double down = inputs.required(Flag.DOWN_RATE).real();
        Refusal.blaming(Flag.UP_RATE, () -> DriftPassage.poisson(up, 0, 1));
        Refusal.blaming(Flag.DOWN_RATE, () -> DriftPassage.poisson(1, down, 1));
        return new Drift<>(inputs, typed -> typed.count(1), level -> DriftPassage.poisson(up, down, level));
    }

    @Override
    public Report report(Progress progress) {
        inputs.atMostOne(Flag.LEVEL, Flag.PRICES);
        if (inputs.has(Flag.PRICES)) {
            return priced(inputs.required(Flag.PRICES).prices(readLevel));
        }
        T level = readLevel.apply(inputs.required(Flag.LEVEL));
        DriftPassage passage = Refusal.blaming(Flag.LEVEL, () -> passageTo.apply(level));
        String sentence = "Stopping at a level of " + text(level.doubleValue()) + " makes a true drift of "
                + text(passage.drift()) + " look "
                + (Double.isInfinite(passage.mean()) ? "infinite" : "like " + text(passage.mean())) + " on average"
                + (passage.drift() < 0 ? Caveats.ofThoseArriving(passage.reachProbability()) : ".");
        Table table = Table.facts()
                .add("Bias of level / time", text(passage.bias()))
                .add("Variance", text(passage.variance()))
                .add(
                        "Average time",
                        text(passage.expectedTime())
                                + (passage.drift() < 0
                                        ? " (" + text(passage.expectedTimeGivenReached()) + " for the runs that arrive)"
                                        : ""))
                .build();
        return new Report(
                List.of(sentence),
                table,
                fields(Rows.one(level), row -> level).field("method", row -> "closed_form"),
                notes(List.of(passage)));
    }

    private Report priced(Map<T, Double> prices) {
        List<Choice<T>> choices = Refusal.blaming(
                Flag.PRICES,
                () -> Choice.among(prices, level -> {
                    DriftPassage passage = passageTo.apply(level);
                    return passage.reachProbability() * passage.mean();
                }));
        Choice<T> best = Choices.best(choices);
        String sentence = "Stop at a level of " + text(best.option().doubleValue()) + ". Its expected earnings are "
                + Choices.value(best.value()) + ".";
        Table table = Choices.table(Table.of(choices)
                .column("Level", choice -> text(choice.option().doubleValue()))
                .column(
                        "Arrives",
                        choice ->
                                Figures.chance(passageTo.apply(choice.option()).reachProbability()))
                .column(
                        "Level / time",
                        choice -> text(passageTo.apply(choice.option()).mean())));
        List<String> notes = new ArrayList<>(Choices.notes(
                choices, "A run earns its level's price times level / time, and nothing if it never arrives."));
        notes.addAll(notes(prices.keySet().stream().map(passageTo).toList()));
        return new Report(
                List.of(sentence),
                table,
                Choices.fields(fields(Rows.of(choices), Choice::option), "closed_form"),
                notes,
                () -> PlanCharts.choices("Level", choices));
    }

    private <R> Rows<R> fields(Rows<R> rows, Function<R, T> level) {
        Function<R, DriftPassage> passage = level.andThen(passageTo);
        return rows.field("level", level::apply)
                .field("mean", row -> passage.apply(row).mean())
                .field("bias", row -> passage.apply(row).bias())
                .field("variance", row -> passage.apply(row).variance())
                .field("expected_time", row -> passage.apply(row).expectedTime())
                .field("expected_time_given_upper", row -> passage.apply(row).expectedTimeGivenReached())
                .field("prob_upper", row -> passage.apply(row).reachProbability());
    }

    private static List<String> notes(List<DriftPassage> passages) {
        List<String> notes = new ArrayList<>();
        if (passages.get(0).drift() < 0) {
            notes.add(
                    "With a negative drift a run may never arrive. The figures are for the runs that do, which look exactly like those of the opposite drift.");
        }
        if (passages.stream().anyMatch(passage -> Double.isInfinite(passage.variance()))) {
            notes.add(
                    "One or two jumps can come almost at once, so level / time has an infinite mean at a level of 1, and an infinite variance at 1 and 2.");
        }
        return notes;
    }

    private static String text(double value) {
        return Figures.significant(value, 6);
    }
}
