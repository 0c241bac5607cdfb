package org.winrate.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Bias;
import org.winrate.app.analysis.Correct;
import org.winrate.app.analysis.DesignAb;
import org.winrate.app.analysis.DesignTarget;
import org.winrate.app.analysis.Distribution;
import org.winrate.app.analysis.EstimateConstant;
import org.winrate.app.analysis.Formula;
import org.winrate.app.analysis.Simulate;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.RuleFlags;
import org.winrate.constants.Constant;

/** The commands, with their flags and help. A name with an underscore is two words: {@code design ab}. */
enum Command {
    BIAS("How much a stopping rule distorts a win rate.", """
            --p and --target also take lists and ranges: 1,5,10 or 1..50 or 0.5..0.9:0.05.

            Examples:
              winrate bias --p 55% --target 10
              winrate bias --p 45% --target 1000 --stop-loss 500 --payoff 150:100
              winrate bias --p 50% --peek 0.05 --min-trials 10 --max-trials 1000
              winrate bias --p 0.5..0.7:0.05 --target 1,10,100 --format csv""", withRule(Flag.P, Flag.NULL)),
    CORRECT(
            "The honest estimate and interval for a record in hand.",
            """
            Give the rule that ended the run. With no rule, the interval holds however you chose to stop, and is wider.

            Examples:
              winrate correct --wins 30 --losses 20 --target 10
              winrate correct tosses.txt --target 10 --until-stop
              winrate correct trades.csv --target 3 --stop-loss 3 --group-by day --summary""",
            withRule(withRecord(
                    Flag.FILE,
                    Flag.WINS,
                    Flag.LOSSES,
                    Flag.CONFIDENCE,
                    Flag.NULL,
                    Flag.UNTIL_STOP,
                    Flag.REPEAT,
                    Flag.GROUP_BY,
                    Flag.SUMMARY))),
    DISTRIBUTION(
            "How long a run lasts and where it ends.",
            """
            Examples:
              winrate distribution --p 55% --target 10
              winrate distribution --p 1/2 --target 1 --at 1,3,1e6
              winrate distribution --p 3/4 --target 3 --outcomes""",
            withRule(Flag.P, Flag.QUANTILES, Flag.AT, Flag.OUTCOMES, Flag.NULL)),
    DESIGN_TARGET("The smallest target that keeps the bias within a bound.", """
            --p defaults to 50%, where the bias is largest.

            Examples:
              winrate design target --p 55% --max-bias 1%""", Flag.P, Flag.MAX_BIAS),
    DESIGN_AB("Plan a sequential A/B test.", """
            Examples:
              winrate design ab --lift 10%
              winrate design ab --lift 2% --alpha 1% --power 90%""", Flag.LIFT, Flag.ALPHA, Flag.POWER),
    SIMULATE(
            "Toss coins under a rule, and compare with the exact answer.",
            """
            --runs defaults to 100,000.

            Examples:
              winrate simulate --p 55% --target 10 --runs 1e6 --seed 1
              winrate simulate --p 50% --peek 0.05 --max-trials 1e7 --runs 1000""",
            withRule(Flag.P, Flag.RUNS, Flag.SEED, Flag.THREADS, Flag.NULL)),
    FORMULA("The exact formula for the mean win rate, to any precision.", """
            --digits defaults to 30.

            Examples:
              winrate formula --p 1/2 --target 3
              winrate formula --p 3/4 --target 45 --digits 100""", Flag.P, Flag.TARGET, Flag.DIGITS),
    ESTIMATE_PI("Estimate pi by tossing a coin.", """
            The target must be odd. The defaults are one run, a target of 45, and K = 6: a coin with 75% heads.

            Examples:
              winrate estimate pi --runs 10000
              winrate estimate pi --epsilon 1e-9
              winrate estimate pi --flips tosses.txt
              winrate estimate pi --method buffon --runs 1e6""", estimating()),
    ESTIMATE_LN2("Estimate ln 2 by tossing a coin.", """
            The target must be even. The defaults are one run, a target of 44, and K = 2: a coin with 71% heads.

            Examples:
              winrate estimate ln2 --fair --target 2 --runs 10000
              winrate estimate ln2 --method series --epsilon 1e-9""", estimating());

    final String summary;
    final String details;

    @SuppressWarnings("ImmutableEnumChecker") // an immutable list
    private final List<Flag> flags;

    Command(String summary, String details, Flag... flags) {
        this.summary = summary;
        this.details = details;
        this.flags = List.of(flags);
    }

    /** Reads the question. A switch, so that a command loads no classes but its own. */
    Analysis analysis(Inputs inputs) {
        return switch (this) {
            case BIAS -> Bias.from(inputs);
            case CORRECT -> Correct.from(inputs);
            case DISTRIBUTION -> Distribution.from(inputs);
            case DESIGN_TARGET -> DesignTarget.from(inputs);
            case DESIGN_AB -> DesignAb.from(inputs);
            case SIMULATE -> Simulate.from(inputs);
            case FORMULA -> Formula.from(inputs);
            case ESTIMATE_PI -> EstimateConstant.from(Constant.PI, inputs);
            case ESTIMATE_LN2 -> EstimateConstant.from(Constant.LN2, inputs);
        };
    }

    List<Flag> flags() {
        List<Flag> all = new ArrayList<>(flags);
        all.add(Flag.FORMAT);
        return all;
    }

    List<String> words() {
        return List.of(toString().split(" ", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Flag[] withRule(Flag... own) {
        return Stream.concat(Stream.of(own), RuleFlags.ALL.stream()).toArray(Flag[]::new);
    }

    private static Flag[] estimating() {
        return withRecord(
                Flag.K,
                Flag.FAIR,
                Flag.TARGET,
                Flag.RUNS,
                Flag.SEED,
                Flag.DIGITS,
                Flag.EPSILON,
                Flag.DELTA,
                Flag.METHOD,
                Flag.FLIPS);
    }

    private static Flag[] withRecord(Flag... own) {
        return Stream.concat(Stream.of(own), RecordFlags.ALL.stream()).toArray(Flag[]::new);
    }
}
