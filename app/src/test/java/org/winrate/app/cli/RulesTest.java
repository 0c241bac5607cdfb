package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/binseqtest.csv", numLinesToSkip = 1)
    void matchesBinseqtest(
            String rule,
            String nullRate,
            String confidence,
            long wins,
            long losses,
            double median,
            double low,
            double high,
            double less,
            double greater,
            double both) {
        Map<String, String> row = Run.row(
                "correct " + rule.replace("--boundary ", "--boundary src/test/resources/reference/") + " --null "
                        + nullRate + " --confidence " + confidence + " --wins " + wins + " --losses " + losses);
        Map.of(
                        "median_unbiased",
                        median,
                        "ci_low",
                        low,
                        "ci_high",
                        high,
                        "p_less",
                        less,
                        "p_greater",
                        greater,
                        "p_value",
                        both)
                .forEach((field, value) -> assertThat(Double.parseDouble(row.get(field)))
                        .as(field)
                        .isCloseTo(value, within(1e-9 * value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias --p 0.5 --peek 0.05 --min-trials 10 --max-trials 1000 | false-positive rate is 46.55%, where a single look would give about 5%
            bias --p 0.9 --peek 0.05 | false-positive rate is 100%
            bias --p 0.5 --sprt 1/3,2/3,0.2,0.2 | wrongly picks 66.67% in 20.00% of runs (Wald's alpha: 20%)
            bias --p 0.5 --target 0.3 --stop-loss 0.7 --payoff 0.1:0.1 | Reached the target 70.00% of runs, reporting 70.15%
            distribution --p 0.5 --max-wins 4 --max-losses 4 --at 4 | 12.50% of runs end within 4 trials
            distribution --p 0.5 --target 3 --stop-loss 3 --min-trials 50 --at 4 | 0% of runs end within 4 trials
            correct --wins 6 --losses 3 --max-wins 12 --max-losses 3 | The run got to 3 losses.
            design ab --lift 10% | --target 106 --max-trials 2922
            design target --p 55% --max-bias 1% | --target 50
            """)
    void answersInPlainWords(String line, String words) {
        assertThat(Run.of(line).prose()).contains(words);
    }

    @Test
    void saysWhichMethodWasUsed() {
        assertThat(Run.row("bias --p 0.5 --target 3 --max-trials 1e12")).containsEntry("method", "closed_form");
        assertThat(Run.row("distribution --p 0.5 --target 3 --stop-loss 2 --at 5"))
                .containsEntry("method", "forward_pass");
    }

    @Test
    void followsAFarTailWhenAskedAboutIt() {
        // Between -2 and 2 a fair walk survives each pair of trials with chance 1/2.
        assertThat(Double.parseDouble(Run.row("distribution --p 0.5 --target 2 --stop-loss 2 --at 1600")
                        .get("survival")))
                .isEqualTo(0x1p-800);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias --p 0.5 | give a stopping rule
            bias --p 0.5 --peek 0.05 | --max-trials
            bias --p 0.4,0.6 --drawdown 5 --drawdown-lock 0 | at a win rate of 60%
            bias --p 0.5 --peek 0.05 --max-trials 9e11 | simulate
            bias --p 0.5 --sprt 0.6,0.5 | --sprt
            bias --p 0.5 --sprt 0.5,0.6,0.1 | P0,P1,ALPHA,BETA
            bias --p 0.5 --target 3 --min-trials 20 --max-trials 10 | --min-trials and --max-trials contradict
            bias --p 0.5 --max-trials 10 --every 2 | needs a boundary
            bias --p 0.5 --max-trials 10 --payoff 1:2 | needs a --target
            bias --p 0.5 --target 10 --payoff 1:0 | above 0
            bias --p 0.5 --target 10 --stop-loss -5 | minus sign
            bias --p 0.5 --target 10 --null 0.4 | only by --peek
            correct --wins 3 --losses 12 --target 5 --stop-loss 5 | stops by trial 11
            correct --wins 30 --losses 30 --max-trials 50 | stops at 50
            correct --wins 1e12 --losses 1e12 --target 5 --stop-loss 5 | limit
            design ab --lift 0 | --lift
            design ab --lift 1e-12 | limit
            design | design ab
            """)
    void refusesWithTheCauseAndTheMend(String line, String words) {
        Run.of(line).isRefusedWith(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trials,lower,upper/10,1,/10,5,6 | line 3: trials must increase
            trials,lower,upper/10,7,6 | line 2: the lower bound (7) must be below
            10,1,/20,x,9 | line 2: 'x' under lower
            10,1.5,9 | line 1: '1.5' under lower
            10,1,9,4 | line 1: a row has three cells
            trials,lower,upper/#REF!,1,/20,3,9 | line 2: '#ref!' under trials
            trials,lower,upper | no rows
            """)
    void namesTheLineOfABadBoundaryFile(String lines, String words) {
        Run.piping(lines.replace('/', '\n'), "bias --p 0.5 --boundary -").isRefusedWith(words);
    }
}
