package org.winrate.app.analysis.correct.question;

import static org.winrate.app.analysis.correct.question.CorrectParameters.ARM;
import static org.winrate.app.analysis.correct.question.CorrectParameters.BEST_OF;
import static org.winrate.app.analysis.correct.question.CorrectParameters.CONFIDENCE;
import static org.winrate.app.analysis.correct.question.CorrectParameters.MID_P;
import static org.winrate.app.analysis.correct.question.CorrectParameters.NULL;
import static org.winrate.app.analysis.correct.question.CorrectParameters.PLANNED_TRIALS;
import static org.winrate.app.analysis.correct.question.CorrectParameters.SPLIT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.WORST_LOSS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.winrate.Probability;
import org.winrate.app.command.FixedStakes;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.StopCause;
import org.winrate.app.command.TypedRule;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.BoundaryGoal;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.inference.Inference;
import org.winrate.inference.Split;
import org.winrate.money.ProfitInference;
import org.winrate.rule.Exit;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/**
 * The rule that a record was played under, and how it is to be judged.
 *
 * @param nullRate the rate that the fields {@code p_value}, {@code p_greater} and {@code p_less} test. The sentences go
 *     by the baseline instead.
 * @param split present for an A/B test
 * @param stakes as the user gave them. They have no effect together with {@code money}.
 * @param money whether the rule follows the record's real balance
 */
public record InferenceSettings(
        Optional<TypedRule> rule,
        Probability confidence,
        Probability nullRate,
        Baseline baseline,
        Optional<Split> split,
        Optional<FixedStakes> stakes,
        boolean money,
        Optional<BigDecimal> worstLoss,
        boolean midP,
        Optional<Long> plannedTrials,
        Optional<Long> bestOf) {

    public static InferenceSettings from(Arguments given) {
        Optional<Split> split = given.has(SPLIT) || given.has(ARM)
                ? Optional.of(new Split(given.find(SPLIT).orElse(Probability.HALF)))
                : Optional.empty();
        Optional<Probability> typedRate = given.has(NULL) ? given.find(NULL) : split.map(Split::treatment);
        Optional<FixedStakes> stakes = FixedStakes.from(given);
        boolean money = given.has(RuleParameters.MONEY);
        Optional<Payoff> payoff = money ? Optional.empty() : stakes.map(FixedStakes::payoff);
        Probability nullRate = typedRate.orElse(Probability.HALF);
        Optional<TypedRule> rule = TypedRule.ofRecord(given, nullRate);
        Optional<BoundaryGoal> goal = goalOf(rule);

        if (goal.isPresent() && typedRate.isPresent() && !goal.get().hasP0(nullRate)) {
            given.warn(Problem.note(
                    "The boundary file was planned against "
                            + Figures.given(goal.get().p0()) + ", but luck is judged here against "
                            + Figures.given(nullRate) + ", from ",
                    given.has(NULL) ? NULL.leaveOut() : SPLIT,
                    ". The test's own decision is still about "
                            + Figures.given(goal.get().p0()) + "."));
        }
        return new InferenceSettings(
                rule,
                given.get(CONFIDENCE),
                nullRate,
                Baseline.of(given.find(NULL), split, goal, payoff, given.find(RuleParameters.SPRT)),
                split,
                stakes,
                money,
                given.find(WORST_LOSS).map(InferenceSettings::checkedSize),
                given.has(MID_P),
                given.find(PLANNED_TRIALS),
                given.find(BEST_OF));
    }

    private static Optional<BoundaryGoal> goalOf(Optional<TypedRule> rule) {
        return rule.isPresent() ? rule.get().goal() : Optional.empty();
    }

    /** Returns the goal of the rule's boundary file, which says on what side of the baseline an effect is looked for. */
    public Optional<BoundaryGoal> goal() {
        return goalOf(rule);
    }

    /** Returns whether the rule is one lead and a cap at an even split, as {@code design ab} plans it. */
    public boolean isSimpleAbTest() {
        if (split.isEmpty() || rule.isEmpty() || !split.get().treatment().equals(Probability.HALF)) {
            return false;
        }
        StoppingRule stops = rule.get().rule();
        return stops.cap().isPresent()
                && stops.leads().isPresent()
                && stops.exits().size() == 2;
    }

    /** Returns the exit by which the rule finds what it looks for. A simple A/B test has only one besides its cap. */
    public Exit successExit() {
        if (isSimpleAbTest()) {
            return rule.orElseThrow().rule().exits().contains(Exit.UPPER) ? Exit.UPPER : Exit.LOWER;
        }
        return rule.isPresent() ? rule.get().successExit() : Exit.UPPER;
    }

    private static BigDecimal checkedSize(BigDecimal worstLoss) {
        if (worstLoss.signum() <= 0) {
            throw Refusal.of(WORST_LOSS, "it is the size of a loss, so it must be above 0, not " + worstLoss)
                    .offering(
                            worstLoss.signum() < 0 ? List.of(worstLoss.negate().toPlainString()) : List.of());
        }
        Refusal.blaming(WORST_LOSS, () -> ProfitInference.create().withWorstLoss(worstLoss));
        return worstLoss;
    }

    /** Returns a copy that judges luck against the win rate at which this payoff breaks even. */
    public InferenceSettings againstBreakEvenOf(Payoff payoff) {
        Baseline breakEven = new Baseline(payoff.breakEven(), Baseline.Origin.BREAK_EVEN);
        return new InferenceSettings(
                rule, confidence, nullRate, breakEven, split, stakes, money, worstLoss, midP, plannedTrials, bestOf);
    }

    public InferenceSettings withoutRule() {
        return new InferenceSettings(
                Optional.empty(),
                confidence,
                nullRate,
                baseline,
                split,
                stakes,
                money,
                worstLoss,
                midP,
                plannedTrials,
                bestOf);
    }

    /** Returns the inference for a run with so many ties. They matter only to a cap on games. */
    public Inference inference(long ties) {
        Inference inference = (rule.isPresent() ? Inference.after(rule.get().afterTies(ties)) : Inference.anytime())
                .withConfidence(confidence)
                .withNull(nullRate)
                .withBaseline(baseline.rate())
                .withBestOf(bestOf.orElse(1L));
        inference = plannedTrials.isPresent() ? inference.withPlannedTrials(plannedTrials.get()) : inference;
        return midP ? inference.withMidP() : inference;
    }

    /** Returns a run's ties if they change its rule, and otherwise 0. Runs with equal answers can share their work. */
    public long tiesThatMatter(long ties) {
        return maxGames().isPresent() ? ties : 0;
    }

    /** Returns the cap on trials and ties together, if there is one. */
    public Optional<Long> maxGames() {
        return rule.flatMap(typed -> typed.terms().maxGames());
    }

    public boolean stopsOn(StopCause.Kind kind) {
        return rule.flatMap(typed -> typed.cause(kind)).isPresent();
    }

    /** Returns whether the rule has a target, a stop-loss or a drawdown that counts wins and losses. */
    public boolean stopsOnLead() {
        return stopsOn(StopCause.Kind.PROFIT) && stakes.isEmpty() && !money;
    }

    /** Returns whether the record was picked from more than one. */
    public boolean isPicked() {
        return bestOf.orElse(1L) > 1;
    }

    /** Returns the chance that the interval is allowed to miss: 1 minus the confidence. */
    public double risk() {
        return confidence.complement().doubleValue();
    }
}
