package org.winrate.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.Progress;
import org.winrate.design.LatticeRule.BoundLimits;
import org.winrate.rule.Look;

/**
 * The search for the {@link Shortest} rule. It combines Lagrangian relaxation, column generation, and branch and bound.
 *
 * <p><b>The lower bound.</b> Give each of the two errors a price. {@link ScoreLattice} finds the rule whose length plus
 * priced errors is smallest. Subtracting the price of the errors that the goal allows gives a lower bound on the length
 * of every rule that meets the goal.
 *
 * <p><b>The prices.</b> A {@link RuleMixtureProgram} finds the best random mixture of the rules seen so far, and its
 * dual values are the next prices to try. This repeats until the mixture is as short as the lower bound.
 *
 * <p><b>A single rule.</b> The result must be one rule and not a mixture. Errors change in steps, so no rule may reach
 * the bound, and three methods look for one that is close. If the steps are small, it is enough to aim for slightly
 * smaller errors. If many rules are equally cheap, a {@link RuleSplicer} tries those between them. If the steps are
 * large, branch and bound takes the first look at which the mixture's rules differ, and tries each side of that
 * difference.
 *
 * <p>For the general method, see Barnhart and others (1998), "Branch-and-price: column generation for solving huge
 * integer programs", <i>Operations Research</i>.
 */
final class RuleSearch {
    record Result(List<Look> looks, double leastPossible) {}

    /**
     * A node of the search: all the rules whose bounds keep within some limits.
     *
     * @param knownRules those of them that have been found so far
     * @param lowerBound a lower bound on the length of any of them that meets the goal
     * @param mixedRules the rules of their best mixture
     */
    private record Branch(
            Map<Integer, BoundLimits> limitsByLook,
            List<LatticeRule> knownRules,
            double lowerBound,
            List<LatticeRule> mixedRules) {}

    /** Two lengths count as equal if their relative difference is under this. */
    private static final double CONVERGED = 1e-6;

    /** The search ends once the best rule is within this share of the lower bound. */
    private static final double ACCEPTABLE_GAP = 5e-4;

    /**
     * While the best rule exceeds the lower bound by more than this share, branching gets ten times its usual budget.
     */
    private static final double WIDE_GAP = 0.009;

    private static final int MAX_ROUNDS = 120;
    private static final int USUAL_ROUNDS = 70;

    /** A cap within this factor of the smallest possible makes the search take about as long as {@link #TIGHT_ROUNDS}. */
    private static final double TIGHT_CAP = 1.15;

    private static final int TIGHT_ROUNDS = 250;

    /**
     * The work allowed for branching, in the unit of {@link ScoreLattice#work}. It counts operations and not time, so
     * that the result is the same on every machine.
     */
    private static final long BRANCHING_BUDGET = 30_000_000;

    private static final int WORK_PER_ROUND = 600;

    private final ScoreLattice lattice;
    private final Progress progress;
    private @Nullable LatticeRule best;
    private double bestLength;
    private long rounds;

    private RuleSearch(ScoreLattice lattice, Progress progress) {
        this.lattice = lattice;
        this.progress = progress;
        this.bestLength = lattice.cap + 1.0;
    }

    /** Returns roughly how long the search takes, in the unit of {@link SearchLimits}. */
    static double estimatedWork(ScoreLattice lattice) {
        boolean tight = lattice.cap < TIGHT_CAP * lattice.numericGoal.fewestTrials();
        return (tight ? TIGHT_ROUNDS : USUAL_ROUNDS) * lattice.estimatedWork();
    }

    static Optional<Result> run(ScoreLattice lattice, Progress progress) {
        return new RuleSearch(lattice, progress).run();
    }

    private Optional<Result> run() {
        Branch root = generateColumns(Map.of(), List.of(), 0);
        List<LatticeRule> knownRules = root.knownRules;
        double acceptableLength = root.lowerBound * (1 + ACCEPTABLE_GAP);
        // Aim further and further inside the error limits, until a rule that meets them is short enough.
        for (double margin = 2e-4;
                margin < 0.5 && bestLength > Math.max(acceptableLength, root.lowerBound * (1 + margin / 2));
                margin *= 4) {
            knownRules = generateColumns(Map.of(), knownRules, margin).knownRules;
        }
        if (bestLength > root.lowerBound * (1 + 4 * ACCEPTABLE_GAP)) {
            new RuleSplicer(root.mixedRules, (lower, upper) -> keepIfBest(lattice.evaluate(lower, upper))).search();
        }
        branchAndBound(root, acceptableLength);
        return Optional.ofNullable(best)
                .map(this::looks)
                .or(this::fixedSample)
                .map(looks -> new Result(looks, root.lowerBound));
    }

    /**
     * Returns the test with a single look at the cap, if that meets the goal. It is the fallback when no rule was
     * found.
     */
    private Optional<List<Look>> fixedSample() {
        return lattice.numericGoal.fixedSampleBound(lattice.cap).stream()
                .mapToObj(upper -> List.of(lattice.numericGoal.look(lattice.cap, upper - 1, upper)))
                .findAny();
    }

    private List<Look> looks(LatticeRule rule) {
        return IntStream.range(1, rule.lower().length)
                .mapToObj(
                        look -> lattice.numericGoal.look(lattice.trials(look), rule.lower()[look], rule.upper()[look]))
                .toList();
    }

    /**
     * Starts from the open branch with the lowest bound, and descends into the better half of each split. The other
     * half is queued for later.
     */
    private void branchAndBound(Branch root, double acceptableLength) {
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::lowerBound));
        long start = work();
        Branch next = root;
        while (next != null && bestLength > acceptableLength && work() - start < budget(root)) {
            boolean couldImprove = next.lowerBound < bestLength / (1 + CONVERGED);
            List<Branch> halves = couldImprove ? split(next) : List.of();
            halves.stream().skip(1).filter(half -> half.lowerBound < bestLength).forEach(open::add);
            next = halves.isEmpty() ? open.poll() : halves.get(0);
        }
    }

    private long budget(Branch root) {
        return bestLength > root.lowerBound * (1 + WIDE_GAP) ? 10 * BRANCHING_BUDGET : BRANCHING_BUDGET;
    }

    private long work() {
        return lattice.work() + rounds * WORK_PER_ROUND;
    }

    /**
     * Splits a branch at the first look where its mixture's rules differ. Returns the two halves with the better one
     * first, or none if the rules do not differ.
     */
    private List<Branch> split(Branch parent) {
        int look = Integer.MAX_VALUE;
        for (LatticeRule rule : parent.mixedRules) {
            look = Math.min(look, rule.firstDifference(parent.mixedRules.get(0)).orElse(look));
        }
        if (look == Integer.MAX_VALUE) {
            return List.of();
        }
        int splitLook = look;
        IntSummaryStatistics lowers = LatticeRule.boundRange(parent.mixedRules, LatticeRule::lower, splitLook);
        IntSummaryStatistics uppers = LatticeRule.boundRange(parent.mixedRules, LatticeRule::upper, splitLook);
        boolean splitLower = lowers.getMin() < lowers.getMax();
        List<Branch> halves = new ArrayList<>();
        BoundLimits limits = parent.limitsByLook.getOrDefault(splitLook, BoundLimits.ANY);
        for (BoundLimits half : limits.split(splitLower, (splitLower ? lowers : uppers).getMin())) {
            Map<Integer, BoundLimits> limitsByLook = new HashMap<>(parent.limitsByLook);
            limitsByLook.put(splitLook, half);
            List<LatticeRule> inherited = parent.knownRules.stream()
                    .filter(rule -> rule.isWithin(splitLook, half))
                    .toList();
            halves.add(generateColumns(limitsByLook, inherited, 0));
        }
        halves.sort(Comparator.comparingDouble(Branch::lowerBound));
        return halves;
    }

    /**
     * Adds the cheapest rule at the mixture's prices, again and again, until the mixture reaches the lower bound or the
     * branch cannot beat the best rule. The margin is the share of each error's limit to leave unspent.
     */
    private Branch generateColumns(Map<Integer, BoundLimits> limitsByLook, List<LatticeRule> inherited, double margin) {
        List<LatticeRule> knownRules = new ArrayList<>(inherited);
        if (knownRules.isEmpty()) {
            knownRules.add(cheapest(lattice.cap / 6.0, lattice.cap / 6.0, limitsByLook));
        }
        RuleMixtureProgram mixture = new RuleMixtureProgram(knownRules, margin, 1e3 * lattice.cap);
        double lowerBound = 0;
        for (int round = 0;
                round < MAX_ROUNDS && lowerBound < Math.min(bestLength, mixture.length() / (1 + CONVERGED));
                round++) {
            double alphaPrice = Math.max(1e-20, mixture.alphaPrice());
            double betaPrice = Math.max(1e-20, mixture.betaPrice());
            LatticeRule rule = cheapest(alphaPrice, betaPrice, limitsByLook);
            double value =
                    rule.length() + alphaPrice * (rule.alpha() - 1 + margin) + betaPrice * (rule.beta() - 1 + margin);
            lowerBound = Math.max(lowerBound, value);
            if (value > mixture.length() / (1 + CONVERGED)) {
                break;
            }
            knownRules.add(rule);
            mixture.add(rule);
        }
        return new Branch(limitsByLook, knownRules, lowerBound, mixture.mixedRules());
    }

    private LatticeRule cheapest(double alphaPrice, double betaPrice, Map<Integer, BoundLimits> limitsByLook) {
        progress.update(Math.min(0.99, (double) rounds++ / USUAL_ROUNDS));
        return keepIfBest(lattice.cheapest(alphaPrice, betaPrice, limitsByLook));
    }

    private LatticeRule keepIfBest(LatticeRule rule) {
        if (rule.meetsGoal() && rule.length() < bestLength) {
            best = rule;
            bestLength = rule.length();
        }
        return rule;
    }
}
