package org.winrate.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Paper;
import org.winrate.app.analysis.constants.EstimateConstant;
import org.winrate.app.analysis.constants.Formula;
import org.winrate.app.analysis.correct.Correct;
import org.winrate.app.analysis.law.Bias;
import org.winrate.app.analysis.law.DesignAb;
import org.winrate.app.analysis.law.DesignTarget;
import org.winrate.app.analysis.law.Distribution;
import org.winrate.app.analysis.law.Simulate;
import org.winrate.app.analysis.optimal.BestPolicy;
import org.winrate.app.analysis.optimal.BestTarget;
import org.winrate.app.analysis.optimal.Drift;
import org.winrate.app.analysis.optimal.LeastRank;
import org.winrate.app.analysis.optimal.Odds;
import org.winrate.app.analysis.optimal.ShareOfHeads;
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
              winrate estimate ln2 --method series --epsilon 1e-9""", estimating()),
    OPTIMAL_TARGET("The priced target with the best price times win rate.", """
            A run that never arrives, or not by the horizon, earns nothing.

            Examples:
              winrate optimal target --p 0.6 --prices 1:1,3:1.3,5:1.6,10:1.9 --horizon 40""", Flag.P, Flag.PRICES, Flag.HORIZON),
    OPTIMAL_POLICY(
            "When to stop if the priced target may change on the way.",
            """
            Examples:
              winrate optimal policy --p 0.6 --prices 1:1,3:1.3,5:1.6,10:1.9 --horizon 40""",
            Flag.P,
            Flag.PRICES,
            Flag.HORIZON,
            Flag.REVISIT,
            Flag.TABLE),
    OPTIMAL_ODDS(
            "Stopping on the last success, or the last few.", """
            With --prices N:REWARD,... it chooses the number of records to observe.

            Examples:
              winrate optimal odds --records 100
              winrate optimal odds --chances 0.5,0.4,0.3,0.2 --last 2
              winrate optimal odds --prices 5:1,20:1.1,100:1.2""", Flag.CHANCES, Flag.RECORDS, Flag.PRICES, Flag.LAST),
    OPTIMAL_ROBBINS("Robbins' problem: the least expected rank.", """
            Examples:
              winrate optimal robbins --n 4""", Flag.N),
    OPTIMAL_CHOW_ROBBINS(
            "When to stop tossing for the best share of heads.", """
            --horizon defaults to 500,000 tosses past the position. A later one gives closer bounds.

            Examples:
              winrate optimal chow-robbins --heads 5 --tails 3 --horizon 10000""", Flag.HEADS, Flag.TAILS, Flag.HORIZON),
    DRIFT_BROWNIAN(
            "The same bias for Brownian motion stopped at a level.", """
            Examples:
              winrate drift brownian --mu 0.2 --sigma 1 --level 5
              winrate drift brownian --mu 0.2 --sigma 1 --prices 1:1,5:4""", Flag.MU, Flag.SIGMA, Flag.LEVEL, Flag.PRICES),
    DRIFT_POISSON(
            "The same bias for Poisson jumps stopped at a level.",
            """
            Examples:
              winrate drift poisson --up-rate 3 --down-rate 2 --level 4""",
            Flag.UP_RATE,
            Flag.DOWN_RATE,
            Flag.LEVEL,
            Flag.PRICES),
    PAPER("Reproduce the paper's figures and check its numbers.", """
            The exit status is 1 if a claim fails.

            Examples:
              winrate paper --out paper""", Flag.OUT),
    SERVE("Open all this as a page in your browser.", """
            Examples:
              winrate serve
              winrate serve --port 9000""", Flag.PORT);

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
            case OPTIMAL_TARGET -> BestTarget.from(inputs);
            case OPTIMAL_POLICY -> BestPolicy.from(inputs);
            case OPTIMAL_ODDS -> Odds.from(inputs);
            case OPTIMAL_ROBBINS -> LeastRank.from(inputs);
            case OPTIMAL_CHOW_ROBBINS -> ShareOfHeads.from(inputs);
            case DRIFT_BROWNIAN -> Drift.brownian(inputs);
            case DRIFT_POISSON -> Drift.poisson(inputs);
            case PAPER -> new Paper(inputs);
            case SERVE -> throw new IllegalStateException("serving answers no one question");
        };
    }

    List<Flag> flags() {
        List<Flag> all = new ArrayList<>(flags);
        all.addAll(this == SERVE ? List.of() : List.of(Flag.FORMAT, Flag.PLOT, Flag.REPORT));
        return all;
    }

    List<String> words() {
        return List.of(toString().split(" ", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", " ").replace('_', '-');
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
