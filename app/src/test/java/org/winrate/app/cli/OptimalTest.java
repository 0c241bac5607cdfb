package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimal target --p 0.6 --prices 1:1,3:1.3,5:1.6,10:1.9 --horizon 40 | play until you are 5 ahead
            optimal policy --p 0.6 --prices 1:1,3:1.3,5:1.6,10:1.9 --horizon 40 | 0.0208 more than committing
            optimal policy --p 0.6 --prices 1:1,50:9 --horizon 40 | 1 ahead always stop 50 ahead out of reach
            optimal policy --p 0.6 --prices 1:1,2:9 --horizon 3 --table | 1 1 continue 2 2 stop 3 1 stop
            optimal odds --records 100 | Let the first 37 observations pass
            optimal odds --prices 5:1,100:1.2 | Choose 100 observations
            optimal robbins --n 50 | not known
            optimal chow-robbins --heads 5 --tails 3 --horizon 30000 | stop. No way of tossing on
            drift brownian --mu -0.2 --sigma 1 --level 5 | in the 13.53% of runs that ever get there
            drift poisson --up-rate 3 --down-rate 2 --prices 2:1,4:3 | Stop at a level of 4
            """)
    void answersInPlainWords(String line, String words) {
        assertThat(Run.of(line).prose()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimal target --p 0.6 --prices 1:1,1:2 | repeated
            optimal target --p 0.6 --prices 1:-1 | negative
            optimal target --p 0.6 --prices 1:NaN | not a number
            optimal target --p 0.6 --prices , | like 1:1
            optimal policy --p 0.6 --prices 1:1 | --horizon
            optimal policy --p 0.6 --prices 1:1 --horizon 1e8 | limit
            optimal odds --records 3 --last 4 | --last
            optimal odds --records 1e10 | limit
            optimal robbins --n 1001 | limit
            optimal chow-robbins --heads 5 --horizon 5 | after the position
            drift brownian --mu 1 --sigma 0 --level 1 | --sigma
            drift poisson --up-rate 1 --down-rate 1 --level 1.5 | whole number
            """)
    void refusesWithTheCauseAndTheMend(String line, String words) {
        Run.of(line).isRefusedWith(words);
    }
}
