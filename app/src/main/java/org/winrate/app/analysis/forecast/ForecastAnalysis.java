package org.winrate.app.analysis.forecast;

import static org.winrate.app.command.RuleParameters.MAX_TRIALS;

import java.util.List;
import java.util.stream.IntStream;
import org.winrate.ArgumentException;
import org.winrate.LimitException;
import org.winrate.Progress;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Report;
import org.winrate.forecast.Forecaster;
import org.winrate.rule.Exit;

/** Forecasts the run at each size of position. They all use one seed, so that their differences are less noisy. */
record ForecastAnalysis(ForecastBasis basis, List<ScaledRule> rules, boolean hasDistantLevel, long seed)
        implements Analysis {
    @Override
    public Report report(Progress progress) {
        List<ForecastRow> rows = IntStream.range(0, rules.size())
                .mapToObj(index -> forecast(rules.get(index), done -> progress.update((index + done) / rules.size())))
                .toList();
        return new ForecastReport(basis, rows, hasDistantLevel, seed).report();
    }

    private ForecastRow forecast(ScaledRule rule, Progress progress) {
        Forecaster forecaster = rule.forecaster().withSeed(seed).withProgress(progress);
        try {
            return ForecastRow.of(
                    rule, basis.forecast(forecaster, rule.scale()), basis.forecastByFewDays(forecaster, rule.scale()));
        } catch (LimitException e) {
            throw Refusal.saying(
                    MAX_TRIALS, e.getMessage() + "; give the runs a cap, such as ", MAX_TRIALS.example(1000));
        } catch (ArgumentException mayNeverEnd) {
            throw endless(rule);
        }
    }

    private static Refusal endless(ScaledRule rule) {
        boolean lacksTarget = !rule.exits().contains(Exit.UPPER);
        return Refusal.saying(
                MAX_TRIALS,
                "a run that stops only " + rule.first().words()
                        + " could go on for ever; say how long you would keep trying with ",
                MAX_TRIALS,
                rule.first().terms().hasProfitLevel()
                        ? List.of(", or add ", lacksTarget ? RuleParameters.TARGET : RuleParameters.STOP_LOSS)
                        : "");
    }
}
