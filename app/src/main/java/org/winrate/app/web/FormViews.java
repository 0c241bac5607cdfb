package org.winrate.app.web;

import static org.winrate.app.web.FormField.Control.ARMS;
import static org.winrate.app.web.FormField.Control.ONE_NUMBER;
import static org.winrate.app.web.FormField.Control.WIN_AND_LOSS;
import static org.winrate.app.web.FormField.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.Command;
import org.winrate.app.problem.Invocation;

/**
 * All the page's forms: the main questions, the ways to plan a test, and a generated form for every other command. An id
 * is in users' bookmarks, so a form that is replaced keeps its id and its meaning, and the new form gets another id.
 */
final class FormViews {
    private static final String RULE_LEGEND = "The rule that ended it, if you had one";

    private static final FormView CORRECT = FormView.of("correct", "correct")
            .titled(
                    "Check a record",
                    "Is a run of wins, trades or bets skill or luck? Get an honest verdict, allowing for when you stopped.")
            .showing("The record", "wins", "losses", "ties", "file", "column", "sheet", "order")
            .showing(RULE_LEGEND, "target", "stop-loss", "max-trials", "money", "boundary")
            .prompting("Type your wins and losses, paste the outcomes, or drop a file anywhere on this page.")
            .build();

    private static final FormView COMPARE = FormView.of("compare", "compare")
            .titled("An A/B test", "Did the treatment convert better? Get the honest lift, however often you looked.")
            .showing("The counts", field("counts").as(ARMS))
            .showing("Or a file, of visitors or of totals", "file", "arm", "control", "column", "visitors", "sheet")
            .showing("How it ended", "fixed")
            .prompting("Type each arm's visitors and conversions, or drop a file anywhere on this page.")
            .build();

    private static final FormView MATCH = FormView.of("match", "match")
            .titled("An engine match", "How much Elo did the patch really gain, and how long has the test left?")
            .showing("A summary from fishtest, OpenBench, fastchess or cutechess, or a PGN", "file", "player")
            .showing(
                    "Or the counts",
                    field("pairs").hinting("five counts, worst first"),
                    field("wins"),
                    field("draws"),
                    field("losses"))
            .showing(
                    "The test; leave it empty to use a summary's own",
                    field("elo").hinting("like 0,5"),
                    field("model"))
            .prompting("Paste the test's summary, drop its PGN, or type the counts.")
            .build();

    static final FormView TRADING_CHALLENGE = FormView.of("trading-challenge", "forecast")
            .titled("A trading challenge", "What is your chance of reaching the profit target before you hit a limit?")
            .showing(
                    "Your trading",
                    field("p").sliding("0,100,%"),
                    field("wins").called("Or winning trades"),
                    field("losses").called("and losing trades"),
                    field("payoff").as(WIN_AND_LOSS))
            .showing("Or your log of trades", "file", "column", "sheet")
            .showing(
                    "The challenge, in money",
                    field("target").called("Profit target"),
                    field("drawdown").called("Trailing drawdown"),
                    field("stop-loss").called("Total loss limit"),
                    field("daily-loss").called("Daily loss limit"),
                    field("per-day").hinting("unless the log has dates"),
                    field("max-trials").called("Most trades allowed"))
            .startingWith("--p 50% --payoff 300:200 --target 5000 --drawdown 2000")
            .prompting("Give your win rate or your counts, or drop your log of trades anywhere on this page.")
            .build();

    private static final FormView LADDER = FormView.of("ladder", "forecast")
            .titled(
                    "A ladder",
                    "How many games will it take to reach the next rank, when losses at the bottom are free?")
            .showing(
                    "Your games so far",
                    field("wins"),
                    field("losses"),
                    field("p").called("Or your win rate, if you know it").sliding("0,100,%"))
            .showing(
                    "The ladder; a win is one step up, and a loss one down",
                    field("target").called("Steps to climb"),
                    field("floor").called("Steps you can fall"),
                    field("max-trials").called("Games to play"))
            .showing("If the steps are points", field("payoff").as(WIN_AND_LOSS))
            .startingWith("--wins 110 --losses 90 --target 26 --floor 0")
            .prompting("Type your wins and losses so far, or drop a file of your games anywhere on this page.")
            .build();

    private static final FormView SIMPLE_PLAN = FormView.of("ab", "design ab")
            .titled("Plan a test", "Find a test that you may watch as it runs, and stop as soon as it is decided.")
            .showing(
                    "",
                    field("lift").hinting("negative if fewer are better").sliding("-50,100,%"),
                    field("alpha").hinting("alpha").sliding("1,20,%"),
                    field("power").hinting("power").sliding("50,99,%"))
            .startingWith("--lift 10% --alpha 5% --power 80%")
            .build();

    private static final FormView RULE = FormView.of("rule", "bias")
            .titled(
                    "Explore a rule",
                    "People stop when they are ahead, and then report their win rate. How far off is it?")
            .showing("", field("p").as(ONE_NUMBER).sliding("0,100,%"))
            .showing(
                    "Stop at the first of these",
                    field("target").as(ONE_NUMBER).sliding("0,100,"),
                    field("stop-loss").sliding("0,100,"),
                    field("max-trials").sliding("0,1000,"))
            .startingWith("--p 55% --target 10")
            .preset("Quit when ahead", "--p 55% --target 10")
            .preset("Profit target with stop-loss", "--p 45% --target 1000 --stop-loss 500 --payoff 150:100")
            .preset("Sequential A/B test", "--p 52.4% --target 106 --max-trials 2922")
            .preset("SPRT", "--p 57% --sprt 50%,60%")
            .preset("Peeking at a p-value", "--p 50% --peek 5% --min-trials 10 --max-trials 1000")
            .preset("Best of seven", "--p 60% --max-wins 4 --max-losses 4")
            .preset("A losing streak", "--p 54% --loss-streak 10 --max-trials 500")
            .preset("A ladder", "--p 50% --target 10 --floor 0")
            .build();

    private static final FormView PI = FormView.of("pi", "estimate pi")
            .titled(
                    "\u03C0 from tosses",
                    "Toss a fair coin until heads are ahead, note the share of heads, and start again. Those shares average \u03C0/4.")
            .showing("", field("flips"), field("target").hinting("an odd number; usually 1"))
            .prompting("Type your tosses as H and T, or add them with the buttons.")
            .build();

    /** A planned A/B test stops on conversions alone, so its results are judged by {@code correct}. */
    private static final FormView AB_RESULTS = FormView.of("ab-results", "correct")
            .titled(
                    "A planned A/B test's results",
                    "Did the treatment win a test that counts only conversions? Get the verdict, and the honest lift.")
            .showing(
                    "The conversions",
                    field("wins").called("The treatment's"),
                    field("losses").called("The control's"),
                    field("split"))
            .showing("Or a row for each visitor", "file", "arm", "treatment", "column", "sheet", "order")
            .showing(RULE_LEGEND, "target", "max-trials", "boundary")
            .startingWith("--split 50%")
            .prompting("Type each arm's conversions, and check the share of visitors that the treatment had.")
            .build();

    private static final FormView SEVERAL_RULES = FormView.of("explore", "bias")
            .titled("Several rules side by side", "The bias at each of several win rates and targets.")
            .showing("", field("p").hinting("a list, like 50%,55%,60%"))
            .showing(
                    "Stop at the first of these",
                    field("target").hinting("a list, like 5,10,20"),
                    field("stop-loss"),
                    field("max-trials"))
            .startingWith("--p 55% --target 5,10,20")
            .build();

    private static final FormView CHALLENGE_BIAS = FormView.of("challenge", "bias")
            .titled("The bias of a trading challenge", "The win rate that those who take a challenge will report.")
            .showing(
                    "Your trading",
                    field("p").sliding("0,100,%"),
                    field("payoff").as(WIN_AND_LOSS))
            .showing(
                    "The challenge, in money",
                    field("target").called("Profit target").hinting("or a list"),
                    field("drawdown").called("Trailing drawdown"),
                    field("drawdown-lock").hinting("0 is the start"),
                    field("drawdown-every").hinting("trades in a day"),
                    field("stop-loss").called("Total loss limit"),
                    field("max-trials"))
            .startingWith("--p 50% --payoff 300:200 --target 5000 --drawdown 2000")
            .build();

    /** The main questions, which are the page's tabs. */
    static final List<FormView> QUESTIONS =
            List.of(CORRECT, COMPARE, MATCH, TRADING_CHALLENGE, LADDER, SIMPLE_PLAN, RULE, PI);

    static final FormView SIMON = planWithAGoal("simon", "--p0 10% --p1 30%")
            .introduced("A small trial that looks once, and stops there if the results are poor.")
            .showing("The stages", "kind", "max-trials", "table")
            .build();

    private static final List<FormView> PLANS_WITH_A_GOAL = List.of(
            SIMPLE_PLAN,
            planWithAGoal("shortest", "--p0 20% --p1 40% --power 90%")
                    .introduced("The test that decides soonest on average. You check a table of boundaries as it runs.")
                    .showing("The length", "max-trials", "every", "table")
                    .build(),
            SIMON,
            planWithAGoal("looks", "--p0 20% --p1 35% --alpha 2.5% --power 90% --looks 4 --spending obrien-fleming")
                    .introduced("A test that you check only a few times, evenly or after the trials that you name.")
                    .showing(
                            "The looks",
                            field("looks"),
                            field("at").hinting("like 29,47,62"),
                            field("max-trials"),
                            field("spending"),
                            field("futility"),
                            field("table"))
                    .build());

    /** The forms that cover all that their commands can be asked. Every other command gets a generated form. */
    private static final List<FormView> COMPLETE = Stream.concat(
                    Stream.of(CORRECT, COMPARE, MATCH, RULE), PLANS_WITH_A_GOAL.stream())
            .toList();

    private static final List<FormView> GENERATED = PageQuestion.commands()
            .map(Command::usage)
            .filter(usage ->
                    COMPLETE.stream().noneMatch(view -> view.usage().name().equals(usage.name())))
            .map(FormView::fromUsage)
            .toList();

    /** The ways to plan a test. They share one tab, which opens on the first. */
    static final List<FormView> PLANS = Stream.concat(
                    PLANS_WITH_A_GOAL.stream(), GENERATED.stream().filter(FormViews::isPlan))
            .toList();

    static final List<FormView> OTHERS = Stream.concat(
                    Stream.of(AB_RESULTS, SEVERAL_RULES, CHALLENGE_BIAS),
                    GENERATED.stream().filter(view -> !isPlan(view)))
            .toList();

    static final List<FormView> ALL =
            Stream.of(QUESTIONS, PLANS, OTHERS).flatMap(List::stream).distinct().toList();

    private FormViews() {}

    private static FormView.Builder planWithAGoal(String kind, String initialFlags) {
        return FormView.of("design-" + kind, "design " + kind)
                .showing("Tell two win rates apart; either may be the higher", "p0", "p1")
                .showing("Or find a lift in an A/B test; negative if fewer are better", "lift", "split")
                .showing(
                        "The errors",
                        field("alpha").hinting("alpha"),
                        field("power").hinting("power"))
                .startingWith(initialFlags);
    }

    static boolean isPlan(FormView view) {
        return view.usage().words().get(0).equals("design");
    }

    static boolean hasAGoal(FormView view) {
        return PLANS_WITH_A_GOAL.contains(view);
    }

    static boolean isGenerated(FormView view) {
        return GENERATED.contains(view);
    }

    static Optional<FormView> withId(String id) {
        return ALL.stream().filter(view -> view.id().equals(id)).findAny();
    }

    /** Returns the address of the form for a command, with its settings filled in. */
    static String address(Invocation invocation) {
        boolean isAbTest = invocation.settings().stream()
                .anyMatch(setting -> setting.name().equals(CorrectParameters.SPLIT.name()));
        return Stream.of(isAbTest ? List.of(AB_RESULTS) : List.<FormView>of(), COMPLETE, GENERATED)
                .flatMap(List::stream)
                .filter(view -> view.usage().name().equals(invocation.command()))
                .findFirst()
                .orElseThrow()
                .address(invocation.settings());
    }
}
