package org.winrate.app.command;

import static org.winrate.app.command.RuleParameters.BOUNDARY;
import static org.winrate.app.command.RuleParameters.EVERY;
import static org.winrate.app.command.RuleParameters.MAX_GAMES;
import static org.winrate.app.command.RuleParameters.MAX_LOSSES;
import static org.winrate.app.command.RuleParameters.MAX_TRIALS;
import static org.winrate.app.command.RuleParameters.MAX_WINS;
import static org.winrate.app.command.RuleParameters.MIN_TRIALS;
import static org.winrate.app.command.RuleParameters.PEEK;
import static org.winrate.app.command.RuleParameters.SPRT;
import static org.winrate.app.command.RuleParameters.TARGET;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.app.command.StopCause.EndingWords;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.BoundaryFile;
import org.winrate.app.parameter.BoundaryGoal;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.SprtSettings;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/**
 * Reads the parameters of a stopping rule. The target is left out until {@link #with}, so that a sweep can try many.
 */
public final class RuleTerms {
    /** The significance test that is repeated after every trial. */
    public record Peek(Probability alpha, Probability nullRate) {}

    public static final String REACHED = "reached the target";

    private final ProfitTerms profitTerms;
    private final Optional<SprtSettings> sprt;
    private final Optional<Peek> peek;
    private final Optional<BoundaryGoal> goal;
    private final List<StopCause> causes = new ArrayList<>();
    private final Optional<Payoff> payoff;

    /** Reads the same terms again, with another payoff. */
    private final Function<String, RuleTerms> atPayoff;

    private final Optional<Long> maxTrials;
    private final Optional<Long> maxGames;
    private final long first;
    private final long period;

    /** The parameters that were given and that say when to look. They are blamed if no look is left. */
    private final List<Parameter<?>> schedule;

    RuleTerms(Arguments given, Probability nullRate, ProfitBasis basis) {
        this.profitTerms = new ProfitTerms(given, basis);
        this.sprt = given.find(SPRT);
        this.peek = given.find(PEEK).map(alpha -> new Peek(alpha, nullRate));
        Optional<BoundaryFile> boundaryFile = given.find(BOUNDARY);
        this.goal = boundaryFile.isPresent() ? boundaryFile.get().goal() : Optional.empty();
        this.maxTrials = given.find(MAX_TRIALS);
        this.maxGames = given.find(MAX_GAMES);
        this.first = given.get(MIN_TRIALS);
        this.period = given.get(EVERY);
        this.schedule = Stream.<Parameter<?>>of(MIN_TRIALS, EVERY, BOUNDARY, MAX_TRIALS, MAX_GAMES)
                .filter(given::has)
                .toList();

        causes.addAll(profitTerms.causes());
        addCountLimits(given);
        if (sprt.isPresent()) {
            causes.add(sprtCause(sprt.get()));
        }
        if (peek.isPresent()) {
            causes.add(peekCause(peek.get()));
        }
        if (boundaryFile.isPresent()) {
            causes.add(boundaryCause(boundaryFile.get()));
        }
        checkEachHasAUse(given);
        // A boundary file may be on standard input, which cannot be read twice.
        this.payoff = given.has(BOUNDARY) ? Optional.empty() : given.find(RuleParameters.PAYOFF);
        this.atPayoff = text -> new RuleTerms(given.with(RuleParameters.PAYOFF, text), nullRate, basis);
    }

    /** Returns the rule at payoffs with a rounder ratio, the closest first. */
    List<RounderRule> rounder(@Nullable BigDecimal target) {
        return payoff.stream()
                .flatMap(typed -> RounderPayoffs.near(typed).stream()
                        .map(rounder -> new RounderRule(
                                typed,
                                rounder,
                                atPayoff.apply(RounderRule.textOf(rounder))
                                        .with(target)
                                        .rule())))
                .toList();
    }

    private void addCountLimits(Arguments given) {
        if (given.has(RuleParameters.WIN_STREAK)) {
            long wins = given.get(RuleParameters.WIN_STREAK);
            causes.add(count(StoppingRule.winStreak(wins), Figures.count(wins, "win") + " in a row"));
        }
        if (given.has(RuleParameters.LOSS_STREAK)) {
            long losses = given.get(RuleParameters.LOSS_STREAK);
            causes.add(count(StoppingRule.lossStreak(losses), Figures.count(losses, "loss") + " in a row"));
        }
        if (given.has(MAX_WINS)) {
            long wins = given.get(MAX_WINS);
            causes.add(count(StoppingRule.maxWins(wins), Figures.count(wins, "win")));
        }
        if (given.has(MAX_LOSSES)) {
            long losses = given.get(MAX_LOSSES);
            causes.add(count(StoppingRule.maxLosses(losses), Figures.count(losses, "loss")));
        }
    }

    private static StopCause sprtCause(SprtSettings test) {
        return new StopCause(
                StopCause.Kind.SPRT,
                Refusal.blaming(SPRT, () -> StoppingRule.sprt(test.p0(), test.p1(), test.alpha(), test.beta())),
                "when an SPRT decides between " + Figures.given(test.p0()) + " and " + Figures.given(test.p1()),
                EndingWords.of("accepted", "accepting", Figures.given(test.p1())),
                EndingWords.of("accepted", "accepting", Figures.given(test.p0())));
    }

    private static StopCause peekCause(Peek test) {
        return new StopCause(
                StopCause.Kind.PEEK,
                StoppingRule.peek(test.alpha, test.nullRate),
                "when a test against " + Figures.given(test.nullRate) + " is significant at "
                        + Figures.given(test.alpha),
                EndingWords.of("tested", "testing", "significantly high"),
                EndingWords.of("tested", "testing", "significantly low"));
    }

    private static StopCause boundaryCause(BoundaryFile file) {
        return new StopCause(
                StopCause.Kind.BOUNDARY,
                StoppingRule.looks(file.looks()),
                "on the boundaries in " + file.name(),
                EndingWords.of("met", "meeting", "the upper bound"),
                EndingWords.of("met", "meeting", "the lower bound"));
    }

    private static StopCause count(StoppingRule rule, String count) {
        return StopCause.of(StopCause.Kind.COUNT, rule, "at " + count, EndingWords.of("got", "getting", "to " + count));
    }

    public Optional<Long> maxTrials() {
        return maxTrials;
    }

    public Optional<Long> maxGames() {
        return maxGames;
    }

    /** Returns whether anything was given that can end a run before its cap. */
    public static boolean hasBoundary(Arguments given) {
        return hasProfitLevel(given)
                || Stream.of(
                                RuleParameters.WIN_STREAK,
                                RuleParameters.LOSS_STREAK,
                                MAX_WINS,
                                MAX_LOSSES,
                                SPRT,
                                PEEK,
                                BOUNDARY)
                        .anyMatch(given::has);
    }

    /** Returns whether a target, a stop-loss, a drawdown or a daily loss was given. */
    public static boolean hasProfitLevel(Arguments given) {
        return ProfitTerms.hasLevel(given);
    }

    public boolean hasProfitLevel() {
        return profitTerms.hasLevel();
    }

    public Optional<BigDecimal> dailyLoss() {
        return profitTerms.dailyLoss();
    }

    public boolean isInMoney() {
        return profitTerms.isInMoney();
    }

    public DayTerms days() {
        return profitTerms.days();
    }

    public Optional<SprtSettings> sprt() {
        return sprt;
    }

    public Optional<Peek> peek() {
        return peek;
    }

    Optional<BoundaryGoal> goal() {
        return goal;
    }

    /** Returns how many times the boundaries have been looked at, up to a trial. */
    public long looksBy(long trial) {
        return trial / period - (first - 1) / period;
    }

    private void checkEachHasAUse(Arguments given) {
        if (causes.isEmpty() && !given.has(TARGET)) {
            given.forbid(
                    List.of(MIN_TRIALS, EVERY),
                    "needs a boundary to look at, such as ",
                    TARGET.example(10),
                    " or ",
                    PEEK.example("0.05"));
            if (maxTrials.isEmpty() && maxGames.isEmpty()) {
                throw Refusal.saying(
                        TARGET, "give a stopping rule, such as ", TARGET.example(10), " or ", MAX_TRIALS.example(100));
            }
        }
    }

    /** Completes the rule with one target, or none. */
    TypedRule with(@Nullable BigDecimal target) {
        return with(TARGET, target);
    }

    /** As {@link #with(BigDecimal)}, for a target that was given by this parameter. */
    public TypedRule with(Parameter<BigDecimal> parameter, @Nullable BigDecimal target) {
        List<StopCause> all = causes(parameter, target);
        Optional<StoppingRule> boundaries = all.stream().map(StopCause::rule).reduce(StoppingRule::or);
        try {
            StoppingRule rule = Stream.concat(
                            boundaries.map(joined -> joined.startingAt(first).every(period)).stream(),
                            Stream.concat(maxTrials.stream(), maxGames.stream()).map(StoppingRule::maxTrials))
                    .reduce(StoppingRule::or)
                    .orElseThrow();
            return new TypedRule(rule, target, this, all);
        } catch (ArgumentException e) {
            throw Refusal.saying(
                    MAX_TRIALS,
                    Problem.listed(schedule, "and"),
                    " contradict each other: " + e.getMessage() + "; look sooner, or allow more trials");
        }
    }

    /** Returns every reason to stop, other than a cap. */
    private List<StopCause> causes(Parameter<BigDecimal> parameter, @Nullable BigDecimal target) {
        return Stream.concat(
                        Stream.ofNullable(target).map(profit -> profitTerms.target(parameter, profit)), causes.stream())
                .toList();
    }

    ProfitTerms profitTerms() {
        return profitTerms;
    }

    String words(@Nullable BigDecimal target) {
        return words(causes(TARGET, target).stream().map(StopCause::words));
    }

    /** Returns the words for a sweep of targets. */
    public String wordsForAnyTarget() {
        return words(Stream.concat(Stream.of("at the target"), causes.stream().map(StopCause::words)));
    }

    private String words(Stream<String> boundaries) {
        List<String> reasons = new ArrayList<>(boundaries.toList());
        if (maxTrials.isPresent()) {
            reasons.add("after " + Figures.count(maxTrials.get(), "trial"));
        }
        if (maxGames.isPresent()) {
            reasons.add("after " + Figures.count(maxGames.get(), "game") + " including ties");
        }
        List<String> conditions = new ArrayList<>(profitTerms.conditions());
        if (first > 1 || period > 1) {
            conditions.add("looking" + (period > 1 ? " every " + Figures.count(period) + " trials" : "")
                    + (first > 1 ? " from trial " + Figures.count(first) : ""));
        }
        return Figures.list(reasons, "or") + (conditions.isEmpty() ? "" : " (" + String.join("; ", conditions) + ")");
    }
}
