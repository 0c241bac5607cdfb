package org.winrate.design;

import java.util.ArrayList;
import java.util.List;
import org.winrate.Progress;
import org.winrate.rule.Look;
import org.winrate.rule.StoppingRule;

/**
 * One of Simon's two-stage designs. The test stops and fails if the first n1 trials have r1 wins or fewer. Otherwise it
 * goes on to n trials in all, and succeeds if they have more than r wins.
 *
 * <p>If a lower rate is better, the test is the mirror image. It fails with r1 wins or more in the first n1 trials, and
 * succeeds with fewer than r wins in all n.
 *
 * <p>A design can aim for a small n, or for a small expected length at p0. Each design here minimises w·n + (1 −
 * w)·(the expected length at p0) for some range of weights w.
 *
 * <p>The minimax and optimal designs are from Simon (1989), "Optimal two-stage designs for phase II clinical trials".
 * Those between them are from Jung, Lee, Kim and George (2004), "Admissible two-stage designs for phase II cancer
 * clinical trials".
 */
public final class Simon {
    /** What a design minimises. */
    public enum Kind {
        /** It has the smallest n. */
        MINIMAX,
        /** It is a compromise between the other two. */
        ADMISSIBLE,
        /** It has the smallest expected length at p0. */
        OPTIMAL
    }

    private final Kind kind;
    private final TwoStageSearch.Candidate candidate;
    private final Design design;
    private final double lowestWeight;
    private final double highestWeight;

    private Simon(Kind kind, Goal goal, List<TwoStageSearch.Candidate> hull, int index) {
        this.kind = kind;
        this.candidate = hull.get(index);
        List<Look> looks =
                List.of(goal.look(n1(), candidate.r1(), n1() + 1), goal.look(n(), candidate.r(), candidate.r() + 1L));
        this.design = new Design(goal, StoppingRule.looks(looks), Progress.NONE);
        this.lowestWeight = index + 1 < hull.size() ? breakEvenWeight(candidate, hull.get(index + 1)) : 0;
        this.highestWeight = index > 0 ? breakEvenWeight(hull.get(index - 1), candidate) : 1;
    }

    /**
     * Returns the minimax design, each admissible design and the optimal design, in order of n. The minimax and the
     * optimal design may be the same rule.
     *
     * <p>The search covers n up to 1.5 times the minimax n plus 10, or up to the goal's cap if that is smaller. Ties go
     * to the smallest n1, and then to the r that is hardest to pass.
     *
     * @throws org.winrate.SmallCapException if the goal's cap is under the minimax n
     * @throws org.winrate.LimitException before any progress is reported, if the search would take more than about a minute
     */
    public static List<Simon> designs(Goal goal, Progress progress) {
        // The admissible designs are the lower convex hull of the points (n, expected length).
        List<TwoStageSearch.Candidate> hull = new ArrayList<>();
        for (TwoStageSearch.Candidate next : TwoStageSearch.improvingDesigns(goal, progress)) {
            for (int last = hull.size() - 1; last > 0 && !isCorner(hull.get(last - 1), hull.get(last), next); last--) {
                hull.remove(last);
            }
            hull.add(next);
        }
        List<Simon> designs = new ArrayList<>(List.of(new Simon(Kind.MINIMAX, goal, hull, 0)));
        for (int i = 1; i < hull.size() - 1; i++) {
            designs.add(new Simon(Kind.ADMISSIBLE, goal, hull, i));
        }
        designs.add(new Simon(Kind.OPTIMAL, goal, hull, hull.size() - 1));
        return List.copyOf(designs);
    }

    private static boolean isCorner(
            TwoStageSearch.Candidate before, TwoStageSearch.Candidate middle, TwoStageSearch.Candidate after) {
        return breakEvenWeight(before, middle) > breakEvenWeight(middle, after) + 1e-11;
    }

    /** Returns the weight at which two designs are equally good. */
    private static double breakEvenWeight(TwoStageSearch.Candidate smaller, TwoStageSearch.Candidate larger) {
        double saved = smaller.expectedTrials() - larger.expectedTrials();
        return saved / (saved + larger.n() - smaller.n());
    }

    /** Returns whether this design is minimax, admissible or optimal. */
    public Kind kind() {
        return kind;
    }

    /** Returns the most wins in the first stage with which the test stops there and fails, or the fewest if lower is better. */
    public long r1() {
        return wins(candidate.r1(), n1());
    }

    /** Returns the trials of the first stage. */
    public long n1() {
        return candidate.n1();
    }

    /** Returns the most wins in both stages together with which the test fails, or the fewest if lower is better. */
    public long r() {
        return wins(candidate.r(), n());
    }

    /** Returns the trials of both stages. */
    public long n() {
        return candidate.n();
    }

    private long wins(long goodOutcomes, long trials) {
        return design.goal().isLowerBetter() ? trials - goodOutcomes : goodOutcomes;
    }

    /** Returns the rule, with its error rates and lengths. */
    public Design design() {
        return design;
    }

    /** Returns the chance at p0 of stopping after the first stage. */
    public double earlyStopProbability() {
        return design.atP0().trials().cumulativeProbability(n1());
    }

    /** Returns the lowest weight w for which this design is the best. */
    public double lowestWeight() {
        return lowestWeight;
    }

    /** Returns the highest weight w for which this design is the best. */
    public double highestWeight() {
        return highestWeight;
    }

    @Override
    public String toString() {
        return "Simon[kind=" + kind + ", r1=" + r1() + ", n1=" + n1() + ", r=" + r() + ", n=" + n() + "]";
    }
}
