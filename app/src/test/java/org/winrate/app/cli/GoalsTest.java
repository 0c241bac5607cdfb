package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boundary files that carry their goal, and goals in which lower is better. */
class GoalsTest {
    /** It succeeds with at most 4 cases of 29, 12 of 47 or 19 of 62. */
    private static final String VACCINE = "design looks --p0 4/9 --p1 3/13 --alpha 2.5% --at 29,47,62";

    @TempDir
    Path folder;

    private String boundary(String text) throws IOException {
        return " --boundary " + Files.writeString(folder.resolve("rule.txt"), text);
    }

    private String vaccine(String format) throws IOException {
        return boundary(Run.of(VACCINE + " --table --format " + format).out());
    }

    private static void assertSame(String one, String other) {
        assertThat(Double.parseDouble(one)).isCloseTo(Double.parseDouble(other), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void theLastResultThatSucceedsHasAlphaAsItsPValue(String format) throws IOException {
        String command = "correct --wins 19 --losses 43" + vaccine(format);
        Map<String, String> row = Run.row(command);
        assertThat(Double.parseDouble(row.get("baseline"))).isEqualTo(4.0 / 9);
        assertSame(row.get("p_below_baseline"), Run.row(VACCINE).get("alpha"));
        assertThat(Run.of(command).prose())
                .contains("met the lower bound, so by its own rule the test succeeded", "below 44.44% (")
                .contains("Luck alone passes this rule in 2.02%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --wins 22 --losses 40 | the test did not succeed. Not settled
            --wins 22 --losses 40 | is not ruled out (one-sided p = 0.0975)
            --wins 35 --losses 27 | no sign that the true win rate is below 44.44%
            --wins 45 --losses 17 | the opposite of what the test looks for
            --wins 19 --losses 43 --confidence 97.5% | the side that the test was planned for. A two-sided
            --wins 5 --losses 50 --overrun | at or before trial 55, so by its own rule the test succeeded
            --wins 19 --losses 43 --null 50% | planned against 44.44%, but luck is judged here against 50%
            --wins 4 --losses 25 --split 4/9 | the treatment appears to convert less often
            """)
    void theVerdictIsAboutTheSideOfTheGoal(String record, String words) throws IOException {
        assertThat(Run.of("correct " + record + vaccine("csv")).prose()).contains(words);
    }

    @Test
    void aTypedBaselineWinsAndIsNotedOnlyIfItDiffers() throws IOException {
        String command = "correct --wins 19 --losses 43" + vaccine("csv");
        assertThat(Run.row(command + " --null 50%")).containsEntry("baseline", "0.5");
        assertThat(Run.of(command + " --null 4/9").prose()).doesNotContain("planned against");
    }

    @Test
    void otherCommandsKnowWhichBoundSucceeds() throws IOException {
        assertThat(Run.of("bias --p 0.3" + vaccine("csv")).prose())
                .contains("succeeds at its lower bound", "in 2.02% of runs at a true rate of 44.44%", "in 93.92%");
        assertThat(Run.of("forecast --p 3/13" + vaccine("csv")).prose())
                .contains("chance of meeting the lower bound is 93.9", "could fail by meeting the upper bound (6.1%).");
        Run.of("forecast --p 3/13 --target 5" + vaccine("csv")).isRefusedWith("succeeds at the lower bound");
    }

    @Test
    void aSimpleTestForFewerConversionsIsJudgedByItsOwnRule() {
        String rule = " --split 50% --stop-loss 46 --max-trials 542";
        assertSame(
                Run.row("correct --wins 248 --losses 294" + rule).get("p_below_baseline"),
                Run.row("design ab --lift -20%").get("alpha"));
        assertThat(Run.of("correct --wins 100 --losses 146" + rule).prose())
                .contains("the treatment lowers the conversion rate")
                .doesNotContain("worse");
    }

    @Test
    void aFileWithoutAGoalSucceedsAtItsUpperBound() throws IOException {
        for (String header : List.of("trials,lower,upper", "trials,lower,upper,p0,p1")) {
            String command = "correct --wins 4 --losses 25" + boundary(header + "\n29,4,\n62,19,20\n");
            assertThat(Run.row(command)).containsEntry("baseline", "0.5");
            assertThat(Run.of(command).prose()).contains("did not succeed");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trials,lower,upper,p0,p1\n10,1,,0.1,0.3\n29,5,6,,",
                "P1,P0,Trials,Lower,Upper\n30%,10%,10,1,\n3/10,0.10,29,5,6",
                "trials;lower;upper;p0;p1\n10;1;;0,1;0,3\n29;5;6;0,1;0,3"
            })
    void readsAGoalHoweverItIsWritten(String text) throws IOException {
        assertThat(Run.row("correct --wins 7 --losses 22" + boundary(text))).containsEntry("baseline", "0.1");
    }

    /** Scripts that were written for files with no goal read {@code p_value}, so the goal must not change it. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aStoredGoalSetsTheBaselineButNotTheNull(String format) {
        String command =
                "correct --wins 19 --losses 43 --boundary src/test/resources/released/boundary-with-a-goal." + format;

        assertThat(Run.row(command))
                .containsEntry("baseline", String.valueOf(4.0 / 9))
                .containsEntry("p_value", Run.row(command + " --null 50%").get("p_value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10,1,,0.1,0.3 | 29,5,6,0.2,0.3 | p0 is '0.2' here but '0.1' in line 2
            10,1,,0.1, | 29,5,6,0.1, | goal lacks p1
            10,1,,0.1,0.1 | 29,5,6,0.1,0.1 | equal rates
            10,1,,10,30 | 29,5,6,10,30 | '10' under p0 is not a win rate
            10,1,,0.1,1 | 29,5,6,0.1,1 | '1' under p1 is not a win rate
            10,,5,0.3,0.1 | 29,,6,0.3,0.1 | succeeds at its lower bound, but no row has one
            """)
    void aFileWithABadGoalStillOpensWithAWarning(String first, String second, String words) throws IOException {
        String command = "correct --wins 7 --losses 22 --overrun"
                + boundary("trials,lower,upper,p0,p1\n" + first + "\n" + second);

        assertThat(Run.of(command).prose()).contains("is read without a goal", words);
        assertThat(Run.row(command)).containsEntry("baseline", "0.5");
    }
}
