package org.winrate.app.analysis.correct.finding;

import java.util.Optional;
import org.winrate.app.analysis.correct.question.Baseline;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.command.StopCause;
import org.winrate.inference.CountsDecision;
import org.winrate.inference.Estimate;
import org.winrate.rule.Exit;

/**
 * Whether luck could explain a win rate.
 *
 * @param above whether the verdict is about a rate above the baseline, and not below it. That is the side to which the record
 *     points. Under a goal it is the side that the goal asks about, unless a two-sided test rules out luck on the other.
 * @param oneSided the p-value in that direction. For an anytime estimate it is the two-sided one.
 */
public record LuckVerdict(Kind kind, boolean above, double oneSided, double twoSided) {
    /** What can be said. */
    public enum Kind {
        /** No baseline was given, and a half is plainly not what the user expects. */
        NO_BASELINE,
        /** The amounts vary, so no win rate stands for luck, and the verdict is about the profit. */
        LEFT_TO_PROFIT,
        /** The record is about money whose amounts could not be used, so a half is not known to be break-even. */
        MONEY_UNREAD,
        RULED_OUT,
        RULED_OUT_ONE_SIDED,
        /** The anytime interval leaves it open, but luck would rarely have met the boundary that the counts are past. */
        RULED_OUT_BY_DECISION,
        /** How the run ended points to one side of the baseline, and the rate seen lies on the other. */
        CONTRADICTED,
        /** The record leans to the side that the goal does not ask about, but by no more than luck could explain. */
        LEANS_AGAINST_GOAL,
        NOT_RULED_OUT
    }

    /** Wins are rare events if their rate is under this, and their interval is under the next. */
    private static final double RARE = 0.1;

    private static final double SURELY_RARE = 0.25;

    /** Losses are rare events if the whole interval of the win rate is above this. */
    private static final double NEARLY_ALWAYS = 0.95;

    static LuckVerdict of(Basis basis, RunEstimate run) {
        Estimate estimate = run.estimate();
        double oneSided = Math.min(estimate.pAboveBaseline(), estimate.pBelowBaseline());
        boolean above = estimate.pAboveBaseline() < estimate.pBelowBaseline();
        Kind kind = kind(basis, run, oneSided);
        double excess = estimate.naive() - basis.settings().baseline().rate().doubleValue();
        // An anytime estimate near the baseline has a p-value of 1 on both sides, so only the rate seen shows its side.
        boolean leansAbove = run.isAnytime() ? excess > 0 : above;
        if (isAgainstGoal(basis.settings(), leansAbove) && kind != Kind.RULED_OUT) {
            double pGoal = leansAbove ? estimate.pBelowBaseline() : estimate.pAboveBaseline();
            return new LuckVerdict(Kind.LEANS_AGAINST_GOAL, !leansAbove, pGoal, estimate.pBaseline());
        }
        Optional<CountsDecision> decided = agreeingDecision(basis, run);
        double pDecision = decided.isPresent() ? decided.get().pValue().orElse(1) : 1;
        if (kind == Kind.NOT_RULED_OUT && pDecision < oneSided) {
            return new LuckVerdict(
                    pDecision <= basis.settings().risk() ? Kind.RULED_OUT_BY_DECISION : kind,
                    decided.orElseThrow().exit() == Exit.UPPER,
                    pDecision,
                    estimate.pBaseline());
        }
        LuckVerdict verdict = new LuckVerdict(kind, above, oneSided, estimate.pBaseline());
        return verdict.rulesOutLuck() && (above ? excess < 0 : excess > 0)
                ? new LuckVerdict(Kind.CONTRADICTED, above, oneSided, estimate.pBaseline())
                : verdict;
    }

    /** Returns whether there is a goal, and it does not ask about this side of the baseline. */
    public static boolean isAgainstGoal(InferenceSettings settings, boolean above) {
        return settings.goal().isPresent() && settings.goal().get().isLowerBetter() == above;
    }

    private static Kind kind(Basis basis, RunEstimate run, double oneSided) {
        InferenceSettings settings = basis.settings();
        Baseline.Origin origin = settings.baseline().origin();
        if (basis.isProfit() && (origin == Baseline.Origin.DEFAULT || origin == Baseline.Origin.BREAK_EVEN)) {
            return Kind.LEFT_TO_PROFIT;
        }
        if (basis.record().moneyUnread() && origin == Baseline.Origin.DEFAULT) {
            return Kind.MONEY_UNREAD;
        }
        if (lacksBaseline(settings, run.estimate())) {
            return Kind.NO_BASELINE;
        }
        if (run.estimate().pBaseline() <= settings.risk()) {
            return Kind.RULED_OUT;
        }
        return oneSided <= settings.risk() ? Kind.RULED_OUT_ONE_SIDED : Kind.NOT_RULED_OUT;
    }

    /** Returns the exit that the counts settle, unless the trials after it took the rate to the baseline's other side. */
    static Optional<CountsDecision> agreeingDecision(Basis basis, RunEstimate run) {
        boolean above =
                run.estimate().naive() > basis.settings().baseline().rate().doubleValue();
        return run.decided().filter(decided -> above == (decided.exit() == Exit.UPPER));
    }

    /** Returns whether an anytime verdict is open only because it has to allow for every moment of stopping. */
    public static boolean fixedLengthWouldSettle(InferenceSettings settings, RunEstimate run) {
        return run.isAnytime() && !settings.isPicked() && run.estimate().pFixedOneSided() <= settings.risk();
    }

    public boolean hasBaseline() {
        return kind != Kind.NO_BASELINE && kind != Kind.LEFT_TO_PROFIT && kind != Kind.MONEY_UNREAD;
    }

    boolean rulesOutLuck() {
        return kind == Kind.RULED_OUT || kind == Kind.RULED_OUT_ONE_SIDED || kind == Kind.RULED_OUT_BY_DECISION;
    }

    private static boolean lacksBaseline(InferenceSettings settings, Estimate estimate) {
        // A lead and a peek both take a half for granted.
        if (settings.baseline().origin() != Baseline.Origin.DEFAULT
                || settings.stopsOn(StopCause.Kind.PROFIT)
                || settings.stopsOn(StopCause.Kind.PEEK)) {
            return false;
        }
        // A boundary file that succeeds with half the trials won, or fewer, must be testing some lower rate.
        boolean testsLowerRate = settings.rule()
                .flatMap(rule -> rule.cause(StopCause.Kind.BOUNDARY))
                .map(StopCause::rule)
                .filter(file ->
                        file.upperWins(file.cap().orElseThrow()) <= file.cap().orElseThrow() / 2)
                .isPresent();
        boolean rareWins = estimate.naive() < RARE && estimate.high() < SURELY_RARE;
        boolean rareLosses = estimate.naive() > NEARLY_ALWAYS && estimate.low() > NEARLY_ALWAYS;
        return testsLowerRate || rareWins || rareLosses;
    }
}
