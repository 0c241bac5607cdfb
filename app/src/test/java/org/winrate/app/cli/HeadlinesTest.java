package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answer on a planned test opens with what its own rule says, and sets apart a verdict on luck that says more. */
class HeadlinesTest {
    private static final String SET_APART = "What follows is not the test's verdict.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --wins 200 --losses 160 --split 50% --target 56 --max-trials 808           | The test has not ended           | false
            --wins 50 --losses 2 --split 50% --target 56 --max-trials 808              | The test has not ended           | true
            --wins 12 --losses 9 --sprt 50%,60%                                        | The test has not ended           | false
            --wins 4 --losses 9 --boundary ../examples/simon.csv                       | The test has not ended           | false
            --wins 480 --losses 410 --split 50% --target 56 --max-trials 808 --overrun | The counts do not show what      | true
            --wins 200 --losses 160 --split 50% --target 56 --max-trials 360           | The run reached the cap          | true
            --wins 430 --losses 378 --split 50% --target 56 --max-trials 808           | The run reached the cap          | false
            --wins 256 --losses 200 --split 50% --target 56 --max-trials 808           | The run reached the target       | false
            --wins 50 --losses 2 --target 56                                           | Luck alone is an unlikely        | false
            """)
    void theRuleSpeaksFirst(String record, String opening, boolean luckSaysMore) {
        String answer = Run.of("correct " + record).prose().strip();
        assertThat(answer).startsWith(opening);
        assertThat(answer.contains(SET_APART)).as(answer).isEqualTo(luckSaysMore);
    }
}
