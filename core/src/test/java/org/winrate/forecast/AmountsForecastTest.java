package org.winrate.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.LimitException;
import org.winrate.internal.numeric.GaussLegendre;
import org.winrate.internal.numeric.RootFinder;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Bankroll;
import org.winrate.rule.Drawdown;
import org.winrate.rule.Exit;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/** Forecasts from a log of amounts. A tolerance of 0.008 is four standard errors. */
class AmountsForecastTest {
    private static final Bankroll REAL = Bankroll.ofRealAmounts();

    private static BigDecimal of(long amount) {
        return BigDecimal.valueOf(amount);
    }

    private static List<BigDecimal> twoAmounts(int wins, int losses) {
        return Stream.concat(Collections.nCopies(wins, of(3)).stream(), Collections.nCopies(losses, of(-2)).stream())
                .toList();
    }

    private static StoppingRule evaluation(Bankroll account) {
        return account.target(of(14))
                .or(account.drawdown(
                        Drawdown.of(of(11)).lockedAt(BigDecimal.ZERO).notedDaily()))
                .or(account.dailyLoss(of(7)));
    }

    /** The Bayesian bootstrap of W equal wins and L equal losses gives the wins a weight of Beta(W, L). */
    @ParameterizedTest
    @CsvSource({"14,16", "90,110", "45000,55000"})
    void aRecordWithTwoAmountsAgreesWithTheExactLaw(int wins, int losses) {
        NextRun next = Forecaster.of(evaluation(REAL))
                .withSeed(1)
                .fromAmounts(TradeLog.ofTrials(twoAmounts(wins, losses)).drawingTrials(4));

        StoppingRule exact = evaluation(Bankroll.of(Payoff.of(of(3), of(2))).withTrialsPerDay(4));
        DoubleUnaryOperator chanceAt = p -> Outcomes.of(exact, p).probability(Exit.UPPER);
        DoubleUnaryOperator rateAt =
                level -> RootFinder.STANDARD.between(0, 1, p -> RegularizedBeta.value(p, wins, losses) - level);
        double from = rateAt.applyAsDouble(1e-5);
        double mean = GaussLegendre.integrate(
                p -> chanceAt.applyAsDouble(p)
                        * Math.exp(
                                (wins - 1) * Math.log(p) + (losses - 1) * Math.log1p(-p) - LogBeta.value(wins, losses)),
                from,
                rateAt.applyAsDouble(1 - 1e-5) - from);
        Outcomes asSeen = Outcomes.of(exact, (double) wins / (wins + losses));

        ChanceRange range = next.upperRange().orElseThrow();
        assertAbsolute(next.probability(Exit.UPPER), mean, 0.008);
        assertAbsolute(range.asSeen(), asSeen.probability(Exit.UPPER), 0.008);
        assertAbsolute(range.low(), chanceAt.applyAsDouble(rateAt.applyAsDouble(0.025)), 0.03);
        assertAbsolute(range.high(), chanceAt.applyAsDouble(rateAt.applyAsDouble(0.975)), 0.03);
        assertAbsolute(next.lowerRange().orElseThrow().low(), 1 - range.high(), 1e-9);
        assertAbsolute(
                next.lengthsAsSeen().orElseThrow().quantile(0.9),
                asSeen.trials().quantile(0.9),
                1);
    }

    @Test
    void wholeDaysKeepTheirTradesTogetherAndBothPhasesShareTheirWeights() {
        // A good day passes a phase and a bad day fails it, so the chance of two phases is E[w²] for w of Beta(6, 10).
        List<List<BigDecimal>> days = new ArrayList<>(Collections.nCopies(6, List.of(of(-1), of(0), of(4))));
        days.addAll(Collections.nCopies(10, List.of(of(2), of(-5))));
        StoppingRule phase = REAL.target(of(3)).or(REAL.stopLoss(of(3)));
        NextRun next = Forecaster.of(phase).withSecondPhase(phase).withSeed(1).fromAmounts(TradeLog.ofDays(days));
        assertAbsolute(next.probability(Exit.UPPER), 6.0 / 16 * 7 / 17, 0.008);
        assertAbsolute(next.upperRange().orElseThrow().asSeen(), 6.0 / 16 * 6 / 16, 0.008);
        assertThat(next.lengths().orElseThrow().quantile(0.9)).isEqualTo(4);
    }

    /** Amounts are a few cents, so that runs often land exactly on a level. */
    @Property(seed = "1", tries = 200)
    void theFastPlayerGivesTheSameRunsAsTheRuleItself(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Function<Integer, BigDecimal> upTo = most -> BigDecimal.valueOf(random.nextInt(1, most), 2);
        Bankroll account = random.nextBoolean() ? REAL : REAL.withFloor(new BigDecimal("0.30"));
        Drawdown plain = Drawdown.of(upTo.apply(40));
        Drawdown locked = random.nextBoolean() ? plain : plain.lockedAt(upTo.apply(10));
        List<Drawdown> peaks = List.of(locked, locked.notedDaily(), locked.notedEvery(3));
        List<StoppingRule> causes = Stream.of(
                        account.stopLoss(upTo.apply(30)),
                        account.drawdown(peaks.get(random.nextInt(3))),
                        account.dailyLoss(upTo.apply(20)))
                .filter(cause -> random.nextInt(4) > 0)
                .toList();
        ForecastPlan plan = Plans.ofParts(
                Stream.concat(Stream.of(account.target(upTo.apply(60))), causes.stream())
                        .toList(),
                List.of(StoppingRule.maxTrials(random.nextInt(1, 200))));
        TradeLog days = TradeLog.ofDays(IntStream.range(0, 30)
                .mapToObj(day -> random.ints(random.nextInt(2, 7), -6, 8)
                        .mapToObj(cents -> BigDecimal.valueOf(cents, 2))
                        .toList())
                .toList());
        TradeLog log = random.nextBoolean() ? days : days.drawingTrials();

        assertThat(BalancePhasePlayer.canPlay(plan.phases().get(0))).isTrue();
        assertThat(RunSampler.of(plan, log).play(RunSampler.Sample.MAIN, () -> UrnDraws.withDoubt(log), 256))
                .usingRecursiveComparison()
                .isEqualTo(RunSampler.ofAnyRule(plan, log)
                        .play(RunSampler.Sample.MAIN, () -> UrnDraws.withDoubt(log), 256));
    }

    @Test
    void aPayoffIsPlayedAsALogOfTwoAmounts() {
        Bankroll account = Bankroll.of(Payoff.of(new BigDecimal("1.5"), BigDecimal.ONE));
        ForecastPlan plan = Plans.of(
                account.target(new BigDecimal("9.2")),
                account.stopLoss(new BigDecimal("3.7")),
                account.drawdown(Drawdown.of(new BigDecimal("4.6")).lockedAt(new BigDecimal("-0.2"))));
        assertThat(CoinAsAmounts.sampler(plan).play(RunSampler.Sample.MAIN, () -> CoinDraws.atRate(0.45), 4096))
                .usingRecursiveComparison()
                .isEqualTo(RunSampler.ofAnyRule(plan, TradeLog.ofCoin(1, 1))
                        .play(RunSampler.Sample.MAIN, () -> CoinDraws.atRate(0.45), 4096));
    }

    @Test
    void roundedWinningsReachTheLevelThatTheyAddUpTo() {
        List<BigDecimal> bets = new ArrayList<>(Collections.nCopies(30, new BigDecimal("0.333333333333")));
        bets.addAll(Collections.nCopies(10, of(-1)));
        NextRun next = Forecaster.of(REAL.target(BigDecimal.ONE).cappedAt(3))
                .withSeed(1)
                .fromAmounts(TradeLog.ofTrials(bets));
        assertAbsolute(next.upperRange().orElseThrow().asSeen(), 27.0 / 64, 0.008);
    }

    @Test
    void aSeedFixesTheAnswerOnAnyNumberOfThreads() {
        TradeLog log = TradeLog.ofTrials(twoAmounts(20, 25)).drawingTrials(4);
        Function<Forecaster, List<Object>> answer = forecaster -> {
            NextRun next = forecaster.fromAmounts(log);
            return List.of(
                    next.probability(Exit.UPPER),
                    next.upperRange(),
                    next.lengths().orElseThrow().quantile(0.5));
        };
        Forecaster seeded = Forecaster.of(evaluation(REAL)).withSeed(7);
        assertThat(answer.apply(seeded.withThreads(1)))
                .isEqualTo(answer.apply(seeded.withThreads(5)))
                .isNotEqualTo(answer.apply(seeded.withSeed(8)));
    }

    /** The long runs make most weightings all but sure to pass, so the range's low end lies in a thin tail. */
    @Test
    void theStatedErrorOfARangeCoversItsDistanceFromTheExactOne() {
        // Under weights of Beta(35, 21) and equal amounts, the exact end is gambler's ruin at that law's 2.5% point.
        int lead = 8;
        double p = new BrentSolver(1e-12, 1e-12, 0).findRoot(rate -> RegularizedBeta.value(rate, 35, 21) - 0.025, 0, 1);
        double exact = 1 / (1 + Math.pow((1 - p) / p, lead));
        TradeLog log = TradeLog.ofTrials(
                Stream.concat(Collections.nCopies(35, of(1)).stream(), Collections.nCopies(21, of(-1)).stream())
                        .toList());
        Forecaster forecaster = Forecaster.of(REAL.target(of(lead)).or(REAL.stopLoss(of(lead))));
        List<ChanceRange> ranges = IntStream.range(0, 20)
                .mapToObj(seed ->
                        forecaster.withSeed(seed).fromAmounts(log).upperRange().orElseThrow())
                .toList();
        assertThat(ranges).anyMatch(range -> Math.abs(range.low() - exact) > 0.03);
        // With a true coverage of 95%, fewer than 17 in 20 has a chance of 2%.
        assertThat(ranges)
                .filteredOn(range -> Math.abs(range.low() - exact) <= range.samplingError())
                .hasSizeGreaterThanOrEqualTo(17);
        assertThat(ranges).allMatch(range -> range.samplingError() < 0.15);
    }

    @Test
    void aLargerPositionIsTheSameAsNearerLevels() {
        TradeLog log = TradeLog.ofTrials(twoAmounts(20, 25));
        NextRun doubled = Forecaster.of(REAL.target(of(20)).or(REAL.stopLoss(of(10))))
                .withSeed(1)
                .fromAmounts(log.scaledBy(of(2)));
        NextRun halved = Forecaster.of(REAL.target(of(10)).or(REAL.stopLoss(of(5))))
                .withSeed(1)
                .fromAmounts(log);
        assertRelative(doubled.probability(Exit.UPPER), halved.probability(Exit.UPPER), 0);
    }

    /**
     * Each trader has 60 trades, whose sizes are exponential. With a true coverage of 93%, fewer than 52 hits in 60 has a
     * chance of 2%. The benchmarks measure it closely.
     */
    @Test
    void theRangeUsuallyHoldsATradersTrueChance() {
        SplittableRandom random = new SplittableRandom(1);
        Forecaster forecaster =
                Forecaster.of(REAL.target(of(200)).or(REAL.stopLoss(of(150)))).withSeed(1);
        Function<Integer, BigDecimal> trade = any ->
                BigDecimal.valueOf(Math.round(random.nextExponential() * (random.nextBoolean() ? 11_000 : -9_000)), 2);
        double truth = IntStream.range(0, 100_000)
                .map(run -> {
                    double profit = 0;
                    while (profit < 200 && profit > -150) {
                        profit += trade.apply(run).doubleValue();
                    }
                    return profit > 0 ? 1 : 0;
                })
                .average()
                .orElseThrow();
        List<ChanceRange> ranges = Stream.generate(() -> TradeLog.ofTrials(
                        IntStream.range(0, 60).boxed().map(trade).toList()))
                .limit(60)
                .map(log -> forecaster.fromAmounts(log).upperRange().orElseThrow())
                .toList();
        assertThat(ranges)
                .filteredOn(range -> range.low() <= truth && truth <= range.high())
                .hasSizeGreaterThanOrEqualTo(52);
        assertThat(ranges).allMatch(range -> range.high() - range.low() < 0.7);
    }

    @Test
    void whatCannotBeSimulatedIsRefused() {
        TradeLog log = TradeLog.ofTrials(twoAmounts(20, 10));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TradeLog.ofTrials(twoAmounts(20, 9)))
                .withMessageContaining("10 losses");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Forecaster.of(evaluation(REAL)).fromAmounts(log))
                .withMessageContaining("needs days");
        for (StoppingRule open : List.of(
                REAL.target(of(9)),
                REAL.stopLoss(of(9)),
                REAL.drawdown(Drawdown.of(of(9)).lockedAt(BigDecimal.ZERO)),
                REAL.target(of(9)).or(REAL.dailyLoss(of(7))))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Forecaster.of(open).fromAmounts(log.drawingTrials(3)))
                    .withMessageContaining("for ever");
        }
        assertThatThrownBy(
                        () -> Forecaster.of(REAL.drawdown(Drawdown.of(of(500)))).fromAmounts(log))
                .isInstanceOf(LimitException.class);
    }
}
