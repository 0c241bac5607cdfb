package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as they really end. The figures are from integer path counts and 60-digit root finding. */
class VerdictsTest {
    private static final String SIMON = "--boundary src/test/resources/reference/simon.csv";

    private static final String VISITORS =
            "arm,converted\n" + ("B,yes\nB,no\nB,no\nA,no\n".repeat(3) + "A,yes\nA,no\nB,no\n").repeat(7);

    private static Run correct(String record, String flags) {
        String input = record == null ? "" : record.equals("VISITORS") ? VISITORS : record.replace('/', '\n');
        return Run.piping(input, "correct " + (record == null ? "" : "- ") + flags.replace("SIMON", SIMON));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | --wins 80 --losses 110 --payoff 200:100 --target 5000 --stop-loss 2000 | baseline=0.3333333333333333 p_above_baseline=0.011510395985712062 p_value=0.020822027474592705
            | --wins 7 --losses 24 SIMON --null 0.1 --overrun | ci_low=0.10099861697546966 unbiased=0.27377242591930095 method=exact stopped_at=29
            | --wins 7 --losses 22 SIMON | conditional_unbiased=0.2199194235686062
            | --wins 1 --losses 28 SIMON --overrun | conditional_unbiased= method=anytime exit=unknown
            | --wins 7 --losses 22 SIMON --overrun | conditional_unbiased= method=anytime
            | --wins 20 --losses 3 --floor 0 --drawdown 3 --drawdown-lock 5 --overrun | method=anytime exit=unknown
            | --wins 6 --losses 20 SIMON --max-trials 26 | conditional_unbiased= method=exact
            | --wins 7 --losses 22 SIMON --null 0.1 --mid-p | ci_low=0.1162293404352816 p_greater=0.01159508454752177 method=mid-p
            | --wins 243 --losses 203 --sprt 0.5,0.55 --max-trials 400 --overrun | ci_high=0.5907058414134518 p_greater=0.04048111886781283
            WWLWWLWWWWLL | --target 5 --stop-loss 5 --max-trials 60 --overrun | ci_low=0.37543634528705866 method=overrun unbiased= stopped_at=9 losses=4
            | --wins 162 --losses 8 --target 20 --max-trials 110 --overrun | ci_low=0.8734848166086466 method=anytime exit=unknown
            | --wins 200 --losses 159 --ties 41 --max-games 400 | ci_low=0.5040353170740258 exit=cap ties=41
            | --wins 200 --losses 159 --ties 41 --max-games 390 --overrun | ci_low=0.5040353170740258 method=exact
            WDLWD | --max-games 5 | exit=cap trials=3 ties=2 unbiased=0.6666666666666666
            WDLWDWWLD | --max-games 3 --repeat --summary | runs=3 method=anytime mean_naive=0.6666666666666666 pooled_all=0.6666666666666666
            | --wins 540 --losses 470 --planned-trials 1000 | ci_low=0.48690923305081757 p_value=0.34747590535514605 p_below_baseline=1.0
            | --wins 1260 --losses 2800 --split 0.3 | lift=0.05 lift_low=-0.07616677775737458 baseline=0.3 p_value=1.0
            | --wins 5 --losses 0 --max-trials 5 --best-of 2 | p_greater=0.0615234375 p_value=0.12109375 unbiased= median_unbiased= best_of_limit=1
            | --wins 7 --losses 22 SIMON --best-of 3 | conditional_unbiased=
            | --wins 4 --losses 0 --target 3 --overrun | decided=upper p_decision=0.125 exit=unknown
            | --wins 6 --losses 2 --target 2 --stop-loss 2 --overrun | decided= p_decision=
            | --wins 6 --losses 2 --target 2 --stop-loss 2 --overrun --ended low | decided=lower p_decision=0.46875
            | --wins 20 --losses 20 --target 5 --max-trials 30 --overrun --ended high | decided=upper method=anytime
            | --wins 1 --losses 1675 | best_of_limit=
            wins,losses/5,0/4,1/3,2 | --max-trials 5 | p_adjusted=0.1875
            wins,losses/5,0/4,6 | --summary | runs=2 unfinished=0 mean_naive=0.7 pooled_all=0.6 mean_unbiased=
            | --wins 3 --losses 0 --split 0.5 | lift_high=Infinity
            VISITORS | --arm arm --treatment b --split 2/3 | wins=21 losses=7 lift=0.5
            """)
    void givesTheRightFigures(String record, String flags, String fields) {
        Map<String, String> row =
                correct(record, flags + " --format csv").rows().get(0);
        ExpectedFields.assertIn(row, fields);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | --wins 80 --losses 110 --payoff 200:100 --target 5000 --stop-loss 2000 | above break-even (33.33%) | below 50%
            | --wins 80 --losses 110 --payoff 200:100 | break-even, a true win rate of 33.33%, is not ruled out | against 50%
            | --wins 1 --losses 1675 | give the rate that you would expect with --null | 50%
            | --wins 6 --losses 23 SIMON | the test succeeded | 50%
            | --wins 6 --losses 23 SIMON --null 10% | A one-sided test rules out luck | could explain
            | --wins 6 --losses 23 SIMON --null 10% --confidence 99% | though, a true win rate of 10% is not ruled out | could explain
            | --wins 1 --losses 9 SIMON --null 10% | the test did not succeed | Conditional
            | --wins 386 --losses 321 --sprt 50%,55% | The SPRT passed: it accepted 55%. | could explain
            | --wins 15 --losses 0 --sprt 50%,55% --target 15 | reached the target. The SPRT had not decided | passed
            | --wins 1353 --losses 1247 --target 106 --max-trials 2922 --split 50% | the treatment wins. A one-sided test rules out luck | could explain
            | --wins 1353 --losses 1247 --target 106 --max-trials 2922 --split 50% | the true lift is about +7.50% | could explain
            | --wins 176 --losses 70 --target 106 --max-trials 2922 --split 70% | a lead picks no winner | treatment wins
            | --wins 10 --losses 8 --target 2 --stop-loss 6 --max-trials 20 | is about 44.7 | about 29.85%
            | --wins 6 --losses 20 SIMON | add --max-trials 26 | --max-games
            | --wins 200 --losses 159 --ties 41 --max-trials 400 | use --max-games 400 | --max-trials 359
            | --wins 30 --losses 10 --target 5 --stop-loss 5 --overrun | give it with --stopped-at | has not ended
            wins,losses/7,2/1,3 | --target 1 --stop-loss 2 --overrun | 7 2 earlier | 7 2 not yet
            | --wins 5 --losses 0 --max-trials 5 | picked from 2 or more attempts, it shows nothing; give their number with --best-of | passes this rule
            | --wins 5 --losses 0 --max-trials 5 --best-of 10000 | As the record was picked from 10,000 | rules out luck
            | --wins 14 --losses 4 --target 10 --stop-loss 10 | Luck alone passes this rule in 50.00% of attempts | could explain
            | --wins 126 --losses 95 | not enough for someone who could stop at any time | could explain
            | --wins 20 --losses 80 --win-streak 10 --max-trials 100 --ended high | points above 50%, but the rate seen is below it | rules out luck
            | --wins 2 --losses 198 SIMON --null 10% --overrun | Warning: this interval supposes that the rule had not fired | trial 200
            | --wins 5000 --losses 5600 --split 50% --target 106 --max-trials 2922 --overrun --ended high | at or before trial 2,922, so by the test's own rule the treatment wins. But | passes this rule
            | --wins 1354 --losses 1247 --split 50% --target 106 --max-trials 2922 --overrun --best-of 5 | is not ruled out (p = 0.175) | rules out luck
            | --wins 126 --losses 95 | would count as above that (one-sided p = 0.0217 | would easily
            | --wins 1354 --losses 1247 --split 50% --target 106 --max-trials 2922 --overrun | the treatment wins. Luck alone rarely | could explain
            | --wins 10 --losses 80 --target 8 --overrun --ended high | appears to be below 50% | above
            name,wins,losses/a,18,2/b,15,5/c,9,11 | --max-trials 20 | 1 still stands out from luck: 'a' (high). | 2 still
            name,wins,losses/a,15,5/b,10,10/c,9,11 | --max-trials 20 | none stands out from luck | still
            WWWWWWWWWWWWLLLLLLLLLLLL | --target 3 --until-stop | Warning: the trials do not look independent | in pairs
            WLWLWLWLWLWLWLWLWLWL | --confidence 90% | They may come in pairs | sorted
            WWLWLLLWWLWLLWWWLLWL | --confidence 90% | 10 wins and 10 losses | Warning
            arm,converted/B,yes/A,yes/B,yes | --arm arm --treatment B | every row is a conversion | fits a split
            """)
    void saysWhatIsTrueAndNotWhatMisleads(String record, String flags, String said, String unsaid) {
        assertThat(correct(record, flags).prose()).contains(said).doesNotContain(unsaid);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | --wins 7 --losses 24 SIMON | add --overrun, or better, give the trial at which it did with --stopped-at
            | --wins 200 --losses 159 --ties 42 --max-games 400 | more than the cap of 400 games. If the record went on
            WWLW | --target 2 | Add --overrun (or --stopped-at 2)
            | --wins 162 --losses 8 --target 20 --max-trials 110 --stopped-at 7 | does not end at trial 7
            | --wins 162 --losses 8 --target 20 --max-trials 110 --stopped-at 112 | does not end at trial 112
            | --wins 6 --losses 1 --target 5 --stopped-at 9 | only 7 trials
            WWLW | --target 2 --stopped-at 4 | fires at trial 2, not 4
            WWLW | --target 9 --stopped-at 4 | never fires
            WWLW | --target 2 --overrun --until-stop | do not go together
            | --wins 6 --losses 1 --overrun | needs the rule
            | --wins 6 --losses 1 --target 2 --stop-loss 2 --overrun --ended low | in no order of these counts
            status/ok/error/ok | --win error | its usual meaning is taken
            | --wins 6 --losses 1 --best-of 0 | --best-of
            | --wins 20 --losses 2 --floor 0 --drawdown 3 --drawdown-lock 5 --overrun | cannot have fired
            | --wins 6 --losses 1 --mid-p | --max-trials
            VISITORS | --arm arm --treatment B --split 0.4 | Give the share that was planned with --split
            VISITORS | --arm arm --treatment C | which of the arms 'A', 'B'
            VISITORS | --arm variant --treatment B | give --arm one of
            arm,converted/A,yes/B,no/C,yes | --arm arm --treatment B | --where 'arm!=VALUE'
            """)
    void refusesWithTheCauseAndTheFix(String record, String flags, String words) {
        correct(record, flags).isRefusedWith(words);
    }

    @Test
    void theCommandThatAPlanPrintsGivesThePlansOwnVerdict() {
        String command = Run.of("design ab --lift 10% --alpha 10%")
                .out()
                .lines()
                .filter(line -> line.startsWith("  winrate "))
                .findAny()
                .orElseThrow();
        Map<String, String> plan = Run.row("design ab --lift 10% --alpha 10%");
        long target = Long.parseLong(plan.get("target"));
        long control = (Long.parseLong(plan.get("max_trials")) - target) / 2;
        // The least convincing way to win is at the very last trial.
        assertThat(Run.of(command.replace("  winrate ", "")
                                .replace("TREATMENT", String.valueOf(control + target))
                                .replace("CONTROL", String.valueOf(control)))
                        .prose())
                .contains("the treatment wins", "A one-sided test rules out luck");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--wins 126 --losses 95",
                "--wins 30 --losses 10 --target 20",
                "--wins 7 --losses 24 SIMON --null 10% --overrun",
                "--wins 1353 --losses 1247 --split 50% --target 106 --max-trials 2922",
                "../examples/simulated-match.jsonl --sprt 50%,60%",
                "../examples/simulated-tosses.txt --target 2 --repeat --summary",
                "../examples/simulated-account.csv",
                "../examples/simulated-bets.csv --odds Odds",
                "../examples/simulated-account.csv --money --target 3000 --drawdown 1000 --until-stop",
                "../examples/simulated-trades.csv --target 2 --stop-loss 6 --max-trials 20 --group-by day --summary"
            })
    void aUsualAnswerFitsOnOneScreen(String flags) {
        String withoutWarnings = correct(null, flags).out().replaceAll("(?s)\\nWarning: .*?\\n(?=\\n)", "");
        assertThat(withoutWarnings.lines().count()).as(withoutWarnings).isBetween(8L, 24L);
    }

    @Test
    void aTestIsCreditedOnlyWithItsOwnDecisions() {
        // The test needs a lead of 2, so a target of 1 never lets it accept the higher rate.
        assertThat(Run.of("bias --p 0.5 --sprt 1/3,2/3,0.2,0.2 --target 1").prose())
                .contains("wrongly picks 66.67% in 0% of runs");
    }

    @Test
    void aSweepShowsTheChanceOfRuin() {
        assertThat(Run.of("bias --p 0.5,0.6 --stop-loss 1 --max-trials 2").prose())
                .contains("Hit the stop-loss", " 40.00% ")
                .doesNotContain("target");
    }

    @Test
    void countsPastTheCapSayWhatTheyAssume() {
        String counts = "correct --wins 1508 --losses 1442 --split 50% --max-trials 2922 --overrun";
        assertThat(Run.of(counts + " --target 106").prose())
                .containsSubsequence("suppose that it did not", "no winner", "--stopped-at");
        assertThat(Run.of(counts).prose()).doesNotContain("suppose");
    }

    @Test
    void countsThatNeedNoOverrunAreToldSo() {
        assertThat(Run.of("correct --wins 30 --losses 20 --target 10 --overrun").prose())
                .contains("leave out --overrun");
        assertThat(Run.of("correct --wins 31 --losses 20 --target 10 --overrun").prose())
                .doesNotContain("leave out --overrun");
    }

    @Test
    void tiesAfterTheStopAreNamedAsTheCause() {
        String counts = "correct --wins 65 --losses 40 --sprt 50%,60% --max-games 185 --stopped-at 103 --ties ";
        Run.of(counts + 88).isRefusedWith("only the earlier ones in --ties");
        assertThat(Run.of(counts + 78).prose()).contains("passed");
    }

    @Test
    void aPerfectRecordIsStillJudgedAgainstAHalf() {
        assertThat(Run.of("correct --wins 40 --losses 0 --max-trials 40").prose())
                .contains("above 50%");
    }

    @Test
    void aSummarySaysWhereItsAveragesStop() {
        assertThat(Run.piping("day,result\na,W\na,L\nb,W\n", "correct - --target 1 --group-by day --summary --overrun")
                        .prose())
                .contains("average 100%", "as it stood when the rule fired");
    }
}
