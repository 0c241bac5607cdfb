package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code forecast}. The exact figures were computed separately, with SciPy. */
class ForecastTest {
    private static final String COUNTS = "forecast --wins 45 --losses 55 --payoff 2:1 --target 10 --stop-loss 10";

    /** Returns a log in which three days in five win 50 twice, and the others lose 50 twice. */
    private static String days(int count) {
        return IntStream.range(0, 2 * count)
                .mapToObj(trade -> LocalDate.of(2030, 1, 1).plusDays(trade / 2) + (trade / 2 % 5 < 3 ? ",50" : ",-50"))
                .collect(Collectors.joining("\n", "date,profit\n", "\n"));
    }

    private static String undated(String log) {
        return log.replaceAll("(?m)^[^,]*,", "");
    }

    private static Map<String, String> row(String log, String flags) {
        return Run.piping(log, "forecast - --seed 1 --format csv " + flags)
                .rows()
                .get(0);
    }

    private static double number(Map<String, String> row, String field) {
        return Double.parseDouble(row.get(field));
    }

    /** Each bad day loses 500, which single trades drawn at random hardly ever do. */
    @Test
    void aShortLogWithBunchedLossesIsNotCalledSafe() {
        String log = IntStream.range(0, 150)
                .mapToObj(
                        trade -> LocalDate.of(2030, 1, 1).plusDays(trade / 10) + (trade / 10 % 5 == 4 ? ",-50" : ",30"))
                .collect(Collectors.joining("\n", "date,profit\n", "\n"));
        String line = "forecast - --seed 1 --target 1500 --stop-loss 1500 --daily-loss 450";
        assertThat(Run.piping(log, line).prose())
                .containsPattern("far too hopeful.*your 15 whole days in place of single trades gives about 3[0-9]%");
        assertThat(Run.piping(log, line + " --draw trades").prose()).doesNotContain("whole days in place of");
    }

    @Test
    void whatTheRuleLeavesOutIsSaid() {
        String rule = "forecast - --seed 1 --target 200 --stop-loss 200";
        String withTies = days(50) + "2031-01-01,0\n".repeat(100);
        assertThat(Run.piping(withTies, rule + " --max-trials 60").prose())
                .contains("100 of the record's trades made exactly 0", "--max-trials 30");
        assertThat(Run.piping(days(50), rule + " --min-trials 40").prose())
                .contains("no limit is checked before trade 40");
        assertThat(Run.piping(days(50), rule + " --scale 0.5,1").prose())
                .containsPattern("At 0.5 times .* At the present size it is about [0-9]+%");
        assertThat(Run.piping(days(50), rule).prose())
                .contains("trading days")
                .doesNotContain("made exactly 0", "no limit is checked");
    }

    @Test
    void levelsAreSaidToBeCountsIfAFilesAmountsWereDropped() {
        String contradictory = "result,profit\n" + "win,5\nloss,-4\n".repeat(20) + "loss,3\n";
        assertThat(Run.piping(contradictory, "forecast - --target 20 --stop-loss 20")
                        .prose())
                .startsWith("If each win and each loss counts as 1");
    }

    @Test
    void aKnownRateHasNoRange() {
        String line = "forecast --p 0.5 --payoff 300:200 --target 5000 --drawdown 2000";
        Map<String, String> row = Run.row(line);
        assertThat(number(row, "prob_upper")).isCloseTo(0.7829741678615434, within(1e-11));
        assertThat(row).containsEntry("prob_upper_low", "").containsEntry("method", "exact");
        assertThat(Run.of(line).prose())
                .startsWith(
                        "Your chance of reaching the target is 78.3%. You could fail by hitting the drawdown (21.7%).")
                .doesNotContain("--seed");
    }

    @Test
    void countsGiveAnAverageAndARange() {
        Map<String, String> row = Run.row(COUNTS + " --then-target 4");
        assertThat(number(row, "prob_upper")).isCloseTo(0.894487513977244, within(1e-6));
        assertThat(number(row, "prob_upper_low")).isCloseTo(0.5135368544223768, within(1e-6));
        assertThat(number(row, "prob_upper_high")).isCloseTo(0.9961523415969562, within(1e-6));
        assertThat(number(row, "prob_upper_as_seen")).isCloseTo(0.9414373868649337, within(1e-6));
        assertThat(Run.of(COUNTS).prose())
                .startsWith(
                        "Your chance of reaching the target is about 93.2%, and could be anywhere from 65.1% to 99.8%")
                .contains("at its word would give 96.7%", "lowers that to 93.2%", "future will resemble");
    }

    @Test
    void aFileOfLabelsIsItsCounts() {
        assertThat(row("WWLWT WLLW", "--target 4 --stop-loss 3"))
                .isEqualTo(Run.row("forecast --wins 5 --losses 3 --target 4 --stop-loss 3"));
        assertThat(row("run,wins,losses\na,2,1\nb,3,2\n", "--target 4 --stop-loss 3"))
                .isEqualTo(row("WWLWWLLW", "--target 4 --stop-loss 3"));
    }

    @Test
    void aSureRunOpensWithItsLength() {
        assertThat(Run.of("forecast --wins 110 --losses 90 --target 26 --floor 0")
                        .prose())
                .startsWith("Reaching the target takes up to 186 trials in half of all runs");
    }

    @Test
    void aRuleWithNothingToReachOpensWithTheRisk() {
        assertThat(Run.of("forecast --p 54% --loss-streak 10 --max-trials 500").prose())
                .startsWith("Your chance of getting to 10 losses in a row within 500 trials is 10.7%.");
        assertThat(Run.of("forecast --wins 55 --losses 45 --stop-loss 20").prose())
                .startsWith("Your chance of hitting the stop-loss is about")
                .contains("(95% range)", "Staying clear of it for ever");
    }

    @Test
    void eachScaleHasARow() {
        List<Map<String, String>> rows = Run.rows(COUNTS + " --scale 0.5,2");
        assertThat(rows).extracting(row -> row.get("scale")).containsExactly("0.5", "2");
        assertThat(rows.get(1))
                .containsEntry(
                        "prob_upper", Run.row(COUNTS.replace("2:1", "4:2")).get("prob_upper"));
        assertThat(Run.of(COUNTS + " --scale 0.5,2").prose())
                .startsWith("At 0.5 times the size of position, the best of these 2,");
    }

    /** A whole day ends the run at once. Single trades have to make two steps in one direction. */
    @Test
    void daysAreDrawnFromTwentyDatesOn() {
        String rule = "--target 100 --stop-loss 100";
        double byTrades = 0.36 / (0.36 + 0.16);
        assertThat(number(row(days(20), rule), "prob_upper_as_seen")).isCloseTo(0.6, within(0.008));
        assertThat(number(row(days(20), rule + " --draw trades"), "prob_upper_as_seen"))
                .isCloseTo(byTrades, within(0.008));
        assertThat(number(row(days(15), rule), "prob_upper_as_seen")).isCloseTo(byTrades, within(0.008));
        assertThat(number(row(days(15), rule + " --draw days"), "prob_upper_as_seen"))
                .isCloseTo(0.6, within(0.008));
        assertThat(Run.piping(days(15), "forecast - " + rule).prose()).contains("under 20 dates", "is too narrow");
        assertThat(Run.piping(days(20), "forecast - " + rule).prose())
                .contains("20 whole days", "only 8 of the record's days lost");
    }

    @Test
    void eachWayToFailIsNamedByItsCause() {
        assertThat(Run.piping(
                                days(100),
                                "forecast - --target 200 --stop-loss 1000 --daily-loss 100 --max-trials 3 --seed 1")
                        .prose())
                .startsWith("Your chance of reaching the target is under 0.1%")
                .contains(
                        "hitting the stop-loss (under 0.1%), hitting the daily loss limit (40%) or using up all 3 trades (60%)");
    }

    @Test
    void theAdviceOfEachRefusalOfAFileWorks() {
        String daily = "--target 200 --daily-loss 100";
        Run.piping(undated(days(30)), "forecast - " + daily).isRefusedWith("no dates", "--per-day");
        assertThat(row(undated(days(30)), daily + " --per-day 2")).containsEntry("method", "simulation");

        Run.piping(days(30), "forecast - --target 200").isRefusedWith("for ever", "--max-trials", "--stop-loss");
        assertThat(number(row(days(30), "--target 200 --max-trials 20"), "prob_cap"))
                .isPositive();

        String rule = "--target 200 --drawdown 150";
        Run.piping(days(10), "forecast - " + rule).isRefusedWith("only 8 losses", "--payoff", "--wins 12 --losses 8");
        assertThat(row(days(10), rule + " --payoff 50:50"))
                .isEqualTo(Run.row("forecast --wins 12 --losses 8 --payoff 50:50 " + rule));

        Run.piping(undated(days(30)), "forecast - --draw days " + rule).isRefusedWith("--draw trades");
        Run.piping(days(30), "forecast - --drawdown 9000").isRefusedWith("limit", "--max-trials 1000");
        assertThat(row(days(30), "--drawdown 9000 --max-trials 1000")).containsEntry("median_trials", "1000");
    }

    @Test
    void aDailyLimitThatNoDayReachedIsWarnedOf() {
        assertThat(Run.piping(days(50), "forecast - --target 200 --drawdown 200 --daily-loss 150 --scale 1,2")
                        .prose())
                .contains("worst day fell 100 behind, so no run hits the daily loss limit at a size of 1.");
    }

    /** The run always takes 100 trades, so the worst of its 50 days and the record's 200 is its own one time in five. */
    @Test
    void aSafeLookingChanceComesWithThatOfAWorseDay() {
        assertThat(Run.piping(days(200), "forecast - --stop-loss 3000 --max-trials 100")
                        .prose())
                .contains("only if no day turns out worse", "a chance of about 20% of meeting one");
    }

    @Test
    void levelsThatLookLikeMoneyAreWarnedOf() {
        assertThat(Run.piping("WWLWL", "forecast - --target 3000 --stop-loss 2000")
                        .prose())
                .startsWith("If each win and each loss counts as 1, your chance")
                .contains("The target of 3,000 was taken as 3,000 net wins", "only 5 trials", "--payoff");
        assertThat(Run.of("forecast --p 0.5 --payoff 1.5:1 --target 5000 --stop-loss 20")
                        .prose())
                .startsWith("Your chance")
                .contains("The target of 5,000 was taken as 3,334 net wins");
    }

    @Test
    void aDailyLimitThatNoDayCanReachIsNoWayToFail() {
        String line = "forecast --wins 55 --losses 45 --target 10 --stop-loss 10 --daily-loss 4 --seed 1 --per-day ";
        assertThat(Run.of(line + 3).prose())
                .contains("You could fail by hitting the stop-loss (22.5%).", "no run can hit the daily loss limit");
        assertThat(Run.of(line + 4).prose())
                .contains("or hitting the daily loss limit")
                .doesNotContain("no run can");
    }

    @Test
    void theMainChartIsBySizeIfThereAreSeveral(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("a.svg");
        Run.of(COUNTS + " --plot " + plot).prose();
        assertThat(Files.readString(plot)).contains("grows to about 93.2%", "Hitting the stop-loss");
        Run.of(COUNTS + " --scale 1,2 --plot " + plot).prose();
        assertThat(Files.readString(plot)).contains("Size of position", "95% range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target 5                                                   | give your record
            --p 0.5                                                      | --target 10
            --p 0.5 --max-trials 10                                      | something to reach
            --p 0.5 --wins 3 --losses 2 --target 5                       | do not go together
            --wins 3 --target 5                                          | --losses is missing
            --wins 0 --losses 0 --target 5                               | at least one
            --p 0.5 --target 5 --daily-loss 2                            | --per-day
            --p 0.5 --stop-loss 5 --then-target 2                        | needs --target
            --p 0.5 --target 5 --then-target 0                           | --then-target: it must be above 0
            --p 0.5 --target 5 --scale 0                                 | half the size
            --p 0.5 --max-wins 5 --scale 2                               | changes nothing
            --p 0.5 --target 5 --draw days                               | only to a file
            --wins 6 --losses 4 --drawdown 5 --drawdown-lock 0           | for ever
            """)
    void refusalsNameTheFix(String flags, String words) {
        Run.of("forecast " + flags).isRefusedWith(words);
    }
}
