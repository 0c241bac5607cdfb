package org.winrate.app.analysis.optimal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.charts.PlanCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Sweep;
import org.winrate.app.input.Typed;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.optimal.Choice;
import org.winrate.optimal.OddsRule;

/** From when on should successes be taken, to pick exactly the last of them? */
public record Odds(Inputs inputs, int last) implements Analysis {
    public static Odds from(Inputs inputs) {
        inputs.atMostOne(Flag.CHANCES, Flag.RECORDS, Flag.PRICES);
        if (Stream.of(Flag.CHANCES, Flag.RECORDS, Flag.PRICES).noneMatch(inputs::has)) {
            throw Refusal.saying(Flag.RECORDS, "give --chances LIST, --records N or --prices N:REWARD,...");
        }
        return new Odds(inputs, Typed.clamped(inputs.or(Flag.LAST, "1").count(1)));
    }

    @Override
    public Report report(Progress progress) {
        if (inputs.has(Flag.PRICES)) {
            return priced(inputs.required(Flag.PRICES).prices(count -> count.count(1)));
        }
        OddsRule rule = inputs.has(Flag.RECORDS)
                ? records(inputs.required(Flag.RECORDS).count(1))
                : Refusal.blaming(
                        Flag.LAST, () -> OddsRule.of(Sweep.probabilities(inputs.required(Flag.CHANCES)), last));
        Rows<OddsRule> rows = Rows.one(rule)
                .field("start", OddsRule::start)
                .field("value", OddsRule::value)
                .field("method", row -> "odds");
        List<String> notes = new ArrayList<>(List.of(assumption()));
        if (rule.value() == 0) {
            notes.add("A chance of 0 is impossible, or under 1e-290.");
        }
        return new Report(List.of(strategy(rule)), Table.facts().build(), rows, notes);
    }

    private OddsRule records(long observations) {
        return Refusal.blaming(
                last > observations ? Flag.LAST : inputs.has(Flag.PRICES) ? Flag.PRICES : Flag.RECORDS,
                () -> OddsRule.forRecords(observations, last));
    }

    private Report priced(Map<Long, Double> prices) {
        Map<Long, OddsRule> known = new HashMap<>();
        Function<Long, OddsRule> rule = observations -> known.computeIfAbsent(observations, this::records);
        List<Choice<Long>> choices = Refusal.blaming(
                Flag.PRICES,
                () -> Choice.among(
                        prices, observations -> rule.apply(observations).value()));
        Choice<Long> best = Choices.best(choices);
        Table table = Choices.table(Table.of(choices)
                .column("Observations", choice -> Figures.count(choice.option()))
                .column(
                        "Start at",
                        choice -> Figures.count(rule.apply(choice.option()).start()))
                .column(
                        "Chance",
                        choice -> Figures.percent(rule.apply(choice.option()).value())));
        Rows<Choice<Long>> rows = Rows.of(choices)
                .field("records", Choice::option)
                .field("start", choice -> rule.apply(choice.option()).start())
                .field("chance", choice -> rule.apply(choice.option()).value());
        String answer = "Choose " + Figures.count(best.option(), "observation") + ", which earns "
                + Choices.value(best.value()) + " on average. " + strategy(rule.apply(best.option()));
        return new Report(
                List.of(answer),
                table,
                Choices.fields(rows, "odds"),
                Choices.notes(choices, assumption()),
                () -> PlanCharts.choices("Size", choices));
    }

    private String strategy(OddsRule rule) {
        String one = inputs.has(Flag.CHANCES) ? "success" : "record";
        return (rule.start() > 1
                        ? "Let the first " + Figures.count(rule.start() - 1, "observation") + " pass, then take"
                        : "From the start, take")
                + (last == 1
                        ? " the next " + one + ". It is the last one"
                        : " the next " + Figures.count(last, one) + ". They are exactly the last " + last)
                + " with a chance of " + Figures.percent(rule.value()) + ", and no rule does better.";
    }

    private String assumption() {
        return inputs.has(Flag.CHANCES)
                ? "This assumes independent observations, and no going back."
                : "A record is an observation that beats all before it. This assumes a random order, and no going back.";
    }
}
