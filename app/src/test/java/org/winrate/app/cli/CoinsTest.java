package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoinsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate --p 0.55 --target 10 --runs 1000 --seed 1 | The exact figure is 59.77%
            simulate --p 0.5 --target 1e9 --runs 100 --seed 1 | went past the limit of 2^62
            simulate --p 0.5 --peek 0.05 --max-trials 1e9 --runs 2 --seed 1 | none to compare with
            simulate --p 1e-9 --max-wins 3 --runs 1000 --seed 1 | In 1,000 simulated runs
            formula --p 1/2 --target 3 | 3 - 3*pi/4 Mean 0.643805509807655071153017462540
            estimate pi --seed 1 | fixed partial sum
            estimate pi --epsilon 1e-9 --seed 1 | needs a target of 43
            estimate pi --method machin --epsilon 1e-9 | up to m = 6
            estimate pi --method buffon --runs 100 --seed 1 | From 100 needles
            """)
    void answersInPlainWords(String line, String words) {
        assertThat(Run.of(line).prose()).contains(words);
    }

    @Test
    void aChosenSeedIsPrintedAndGivesTheSameResultAgain() {
        Map<String, String> first = Run.row("simulate --p 0.6 --target 3 --stop-loss 2 --runs 500");
        assertThat(Run.row(
                        "simulate --p 0.6 --target 3 --stop-loss 2 --runs 500 --threads 3 --seed " + first.get("seed")))
                .isEqualTo(first);
    }

    @Test
    void realTossesAreCutIntoRuns() {
        Run run = Run.piping("H THH TT", "estimate pi --flips - --digits 5 --format csv");
        assertThat(run.rows().get(0))
                .containsAllEntriesOf(Map.of("runs", "2", "unused_flips", "2", "estimate", "3.3333"));
        assertThat(run.err()).contains("biases the estimate a little");
        assertThat(Run.piping("TT", "estimate pi --flips -").prose())
                .contains("no estimate yet", "2 behind, and must gain 3 more")
                .doesNotContain("Warning");
        assertThat(Run.piping("HHHT".repeat(50), "estimate pi --flips -").prose())
                .contains("150 heads in 200 tosses do not fit a coin with 50% heads")
                .doesNotContain("equal cost");
        assertThat(Run.piping("HHHT".repeat(50), "estimate pi --flips - --k 6").prose())
                .contains("equal cost")
                .doesNotContain("Warning");
    }

    @Test
    void anErrorPastTheRangeOfADoubleIsAString() {
        assertThat(Run.of("estimate pi --k 100 --target 1001 --seed 1 --format json")
                        .out())
                .containsPattern("\"standard_error\": \"\\d\\.\\d+E-15\\d\\d\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate --p 0.4 --target 5 | --max-trials
            simulate --p 0.5 --target 1e9 --stop-loss 1e9 --runs 1e9 | past the limit of one day
            estimate pi --runs 1e18 | past the limit of one day
            estimate pi --method raindrops --runs 1e18 | past the limit of one day
            simulate --p 0.6 --target 5 --threads 1000 | limit
            formula --p 0.6 --target 10001 | limit of 10,000
            formula --p 0.6 --target 1 --digits 100001 | limit of 100,000
            estimate pi --target 4 | odd
            estimate ln2 --target 5 | even
            estimate pi --k 3 | at least 4
            estimate pi --k 1e9 | limit
            estimate pi --fair --epsilon 1e-12 | larger --k
            estimate ln2 --method buffon | coin, series
            estimate pi --method machin | --epsilon
            estimate e | estimate ln2
            """)
    void refusesWithTheCauseAndTheMend(String line, String words) {
        Run.of(line).isRefusedWith(words);
    }
}
