package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers as people type them. In these tables, a tilde stands for a space inside one argument. */
class TypedNumbersTest {
    private static Run run(String line) {
        return Run.of(
                new byte[0],
                Stream.of((line + " --format csv").split(" +", -1))
                        .map(word -> word.replace('~', ' '))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            correct --losses 9 --wins                        | 1,260               | 1260
            correct --losses 9 --wins                        | 2~000               | 2000
            correct --losses 9 --wins                        | 2\u00A0000          | 2000
            correct --losses 9 --wins                        | 2\u202F000          | 2000
            correct --losses 9 --wins                        | 2'000               | 2000
            correct --losses 9 --wins                        | 2.5k                | 2500
            correct --losses 9 --wins                        | 1_000               | 1000
            formula --p 0.5 --target                         | 0.01K               | 10
            distribution --p 0.6 --target 1 --at             | 1M                  | 1000000
            distribution --p 0.6 --target 1 --at             | 1.500.000           | 1500000
            distribution --p 0.6 --target 1 --at             | 1,500,000           | 1500000
            distribution --p 0.6 --target 1 --at             | 1,000,2,000         | 1000,2000
            distribution --p 0.6 --target 1 --at             | 500,1k,2~500        | 500,1000,2500
            distribution --p 0.6 --target 1 --at             | 1,000..3,000:1,000  | 1000,2000,3000
            distribution --p 0.6 --target 1 --at             | 10,50,1000          | 10,50,1e3
            bias --p 0.6 --target                            | 1,10,100,1000       | 1,1e1,1e2,1e3
            bias --p 0.6 --target                            | 3,000               | 3000
            bias --p 0.6 --target                            | $1,500              | 1500
            bias --p 0.6 --target                            | 1,500~\u20AC        | 1500
            bias --p 0.6 --target                            | \u20B91,50,000      | 150000
            bias --p 0.6 --target                            | $1,500,$2,500       | 1500,2500
            bias --p 0.6 --target                            | $100,$200           | 1e2,2e2
            bias --target 3 --p                              | 1/1,000,0.5         | 0.001,0.5
            bias --target 3 --p                              | 55\u00A0%           | 0.55
            bias --p 0.5 --target 900 --stop-loss 600 --payoff | $300:$200         | 300:200
            bias --p 0.5 --target 9k --stop-loss 6k --payoff | US$1,500:1k         | 1500:1000
            bias --p 0.5 --target 900 --payoff 300:200 --stop-loss | \u00A31,500.50 | 1500.50
            bias --p 0.5 --target 900 --payoff 300:200 --stop-loss | 1.500,50      | 1500.50
            bias --p 0.5 --max-wins 3 --max-losses 1 --prizes | 0:$50,3:$1,000     | 0:50,3:1000
            drift brownian --sigma 1 --level 1 --mu          | \u22120.5           | -0.5
            drift brownian --sigma 1k --level 1 --mu         | -$1,500             | -1500
            compare --counts                                 | 1,200/30,000,5/100  | 1200/30000,5/100
            compare --counts                                 | 70/1,500,~200/3k    | 70/1500,200/3000
            match --pairs                                    | 11,~4,700,~10,400,~4,850,~12 | 11,4700,10400,4850,12
            match --pairs                                    | 11,1,000,2,000,1,050,12 | 11,1000,2000,1050,12
            correct --wins 126 --losses 120 --split          | 50/50               | 50%
            correct --wins 126 --losses 120 --split          | 1:1                 | 50%
            correct --wins 126 --losses 280 --split          | 3/10                | 30%
            compare --counts 50/1000,45/900 --split          | 50%~/~50%           | 50%
            design ab --lift 50% --split                     | 50-50               | 50%
            """)
    void aNumberWithOneReadingIsTakenWithoutAWord(String start, String typed, String plain) {
        Run expected = run(start + " " + plain);
        assertThat(expected.status()).as(expected.err()).isZero();
        assertThat(run(start + " " + typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias --p 0.6 --target                  | 1,500       | 1,5e2     | If you meant 1500, write --target 1500.
            bias --p 0.6 --target                  | 1,500,2,500 | 1,5e2,2,5e2 | write --target 1500,2500.
            bias --p 0.6 --target                  | 100~200     | 100200    | the one number 100200
            bias --p 0.6 --target                  | 2.000       | 2         | If you meant 2000, leave out the point.
            correct --losses 9 --wins              | 2.000       | 2         | If you meant 2000, leave out the point.
            bias --target 3 --p                    | 40/60       | 2/3       | write 40%.
            """)
    void aNumberWithTwoReadingsKeepsOneAndNamesTheOther(String start, String typed, String plain, String warning) {
        Run run = run(start + " " + typed);
        assertThat(run.rows()).isEqualTo(run(start + " " + plain).rows());
        assertThat(run.err()).containsOnlyOnce(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correct --wins 12,60 --losses 9                         | write 12.60
            correct --wins 4% --losses 9                            | is a rate, but a count is needed
            correct --wins 1,2,3 --losses 9                         | give one number
            correct --wins 1.265 --losses 9                         | if the point separates thousands
            correct --wins 3 --losses 9 --confidence 99,999%        | write 99.999%
            bias --p 0.6 --target 10%                               | such as 1000 for 10% of 10,000, or just 10 if
            forecast --p 0.6 --target 9 --drawdown 2.5%             | such as 250 for 2.5% of 10,000, or just 2.5 if
            correct --wins 3x --losses 9                            | '3x' is not a number
            bias --p 0.6 --target 5 --stop-loss \u20AC1.500         | may be 1500 or 1.5
            bias --p 0.6 --target 5 --stop-loss 50\u00A2            | is not a number
            bias --p 0.6 --target 5 --stop-loss -$-5                | is not a number
            bias --p 0.6 --target 5 --stop-loss ,500                | single quotes
            bias --p 0.6 --target 5 --payoff 00:00                  | single quotes
            bias --p 0.6 --target 2 000                             | put it in quotes
            bias --p 0.6 --target \u20AC1,50                        | write \u20AC1.50
            bias --p 0.6 --target 2,5k                              | write 2.5k
            bias --p 0,05 --target 2                                | write 0.05
            bias --p 0.6 --target 1.500,00                          | write 1500.00
            bias --p 0.6 --target 1,000,500                         | not clear which commas
            bias --p 0.6 --target 100,200,1,000                     | not clear which commas
            bias --p 0.6 --target 1,000,10,000,100,000              | not clear which commas
            bias --p 0.6 --target 1,50,000                          | 150000 or 1,50000
            compare --counts 70/1,500,200/3,000                     | not clear where the first ends
            match --pairs 1,200,30,4,5,6                            | five counts
            match --pairs 1,000,2,3,4                               | five counts
            correct --wins 126 --losses 280 --split 30/70           | 30% or 70%
            correct --wins 126 --losses 280 --split 0.3/0.7         | 30% or 70%
            correct --wins 126 --losses 280 --split 70:30           | 70% or 30%
            correct --wins 126 --losses 280 --split 33/66           | 1/3 or 2/3
            correct --wins 126 --losses 280 --split 0/100           | none
            compare --counts 5/30,9/70 --split 30:70                | 30% or 70%
            compare --counts 5/50,9/25,3/25 --split 50/25/25        | 50% or 25%
            design shortest --lift 50% --split 10/90                | 10% or 90%
            """)
    void anUnclearNumberIsRefusedWithItsCause(String line, String words) {
        run(line).isRefusedWith(words);
    }
}
