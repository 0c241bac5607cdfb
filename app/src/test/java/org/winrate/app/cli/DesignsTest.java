package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "shortest --p0 20% --p1 40%",
                "shortest --p0 20% --p1 40% --every 7",
                "simon --p0 20% --p1 40%",
                "looks --p0 20% --p1 40% --looks 3 --futility",
                "ab --lift 50%"
            })
    void theErrorsPrintedAreThoseOfTheFileWritten(String design, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("rule.csv");
        List<Map<String, String>> rows = Run.rows("design " + design + " --out " + file);
        Map<String, String> printed = rows.get(rows.size() - 1);
        List<Map<String, String>> laws =
                Run.rows("bias --p " + (design.contains("lift") ? "0.5,0.6" : "0.2,0.4") + " --boundary " + file);
        Map.of(
                        "alpha",
                        laws.get(0).get("prob_upper"),
                        "power",
                        laws.get(1).get("prob_upper"),
                        "expected_trials_at_p0",
                        laws.get(0).get("expected_trials"),
                        "expected_trials_at_p1",
                        laws.get(1).get("expected_trials"))
                .forEach((field, value) -> assertThat(Double.parseDouble(printed.get(field)))
                        .isCloseTo(Double.parseDouble(value), withinPercentage(1e-9)));
        assertThat(Run.of("design " + design + " --table --format csv").out()).isEqualTo(Files.readString(file));
        assertThat(Run.row("simulate --p 0.3 --runs 10 --boundary " + file)).containsEntry("runs", "10");
    }

    @Test
    void theCommandThatIsPrintedJudgesTheResults(@TempDir Path folder) {
        String command = Run.of("design simon --p0 10% --p1 30% --kind minimax --out " + folder.resolve("rule.csv"))
                .out()
                .lines()
                .filter(line -> line.startsWith("  winrate "))
                .findAny()
                .orElseThrow()
                .substring("  winrate ".length());
        assertThat(Run.of(command.replace("WINS", "6").replace("LOSSES", "19")).prose())
                .contains("the test succeeded", "above 10%");
        assertThat(Run.of(command.replace("WINS", "1").replace("LOSSES", "14")).prose())
                .contains("met the lower bound");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab --lift 10% | would save 31% of the conversions
            ab --lift 1% | would save about 31%
            ab --lift 10 | Did you mean --lift 10%?
            looks --lift 2 --looks 2 | this is a lift of 200%
            shortest --lift 50% --split 1/3 | --split 1/3 --boundary design.csv
            simon --p0 10% --p1 30% | after 10 trials. With 1 or fewer, stop
            simon --p0 30% --p1 45% --power 90% | go on to 110 in all
            simon --p0 90% --p1 70% | With 9 or more, stop: the test fails. Otherwise go on to 29 in all, and it succeeds with 23 or fewer
            shortest --p0 30% --p1 10% | At or under the lower one the test succeeds
            looks --p0 30% --p1 10% --looks 2 | Succeeds at or under
            looks --p0 30% --p1 20% --at 20,50 --futility | 'winrate design looks --p0 30% --p1 20% --looks 2 --futility'
            ab --lift -20% | 46 conversions behind the control
            ab --lift -20% | --stop-loss 46 --max-trials 542
            """)
    void saysHowToRunIt(String design, String words) {
        assertThat(Run.of("design " + design).prose()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simon --p0 0.3 --p1 0.3 | equal rates
            looks --p0 0.3 --p1 0.2 | --at 29,47,62
            looks --p0 0.3 --p1 0.2 --at 20,5 | 5 follows 20
            looks --p0 0.3 --p1 0.2 --at 2,5 | could never succeed
            looks --p0 0.3 --p1 0.2 --at 20,50 --looks 2 | do not go together
            looks --p0 0.3 --p1 0.2 --at 20,2e6 | limit
            ab --lift -20 | did you mean -20%?
            ab --lift -100% | above -100%
            shortest | --lift
            shortest --p0 0.3 --lift 10% | do not go together
            shortest --p0 0.3 --p1 0.4 --split 30% | goes only with --lift
            shortest --p0 0.5 --p1 0.55 --max-trials 100 | the least that will do is --max-trials 618
            simon --p0 0.5 --p1 0.55 --max-trials 100 | the least that will do is --max-trials 620
            looks --p0 0.5 --p1 0.6 --looks 5 --spending pocock --max-trials 181 | --max-trials 182
            looks --p0 0.5 --p1 0.6 --looks 101 | limit
            ab --lift 10% --split 30% --power 90% | 'winrate design shortest --lift 10% --split 30% --power 90%'
            simon --lift 1% | 'winrate design looks --lift 1% --looks 2 --futility'
            simon --p0 0.1 --p1 0.3 --out . | cannot be written
            """)
    void refusesWithTheMend(String design, String words) {
        Run.of("design " + design).isRefusedWith(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shortest --lift 1% | --every 1000
            shortest --lift 20% --max-trials 1e6 | --max-trials 1122
            shortest --lift 20% --alpha 1e-13 --every 500 | --alpha 0.0000000001%
            looks --lift 0.1% --looks 2 | --lift 0.5%
            looks --p0 1e-9 --p1 2e-9 --looks 1 | --p1 0.0002%
            simon --p0 50% --p1 51% | --p1 55%
            simon --p0 50% --p1 49% | --p1 45%
            """)
    void theAdviceAtALimitLeadsToAnAnswer(String design, String advice) {
        Run refusal = Run.of("design " + design);
        refusal.isRefusedWith("limit", "; use " + advice);
        Map<String, String> flags = new LinkedHashMap<>();
        Matcher flag = Pattern.compile("(--[a-z0-9-]+) (\\S+)").matcher(design + " " + advice);
        while (flag.find()) {
            flags.put(flag.group(1), flag.group());
        }
        String followed = design.split(" ", -1)[0] + " " + String.join(" ", flags.values());
        assertThat(Double.parseDouble(Run.rows("design " + followed).get(0).get("power")))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void aLongSearchSaysAtOnceWhatElseMustChange() {
        Run.of("design shortest --lift 1% --max-trials 1000").isRefusedWith("--max-trials 250006 --every 1000 will do");
        Run.of("design looks --p0 0.1% --p1 0.109% --looks 40").isRefusedWith("use --looks 10");
        Run.of("design looks --lift 1% --looks 100 --max-trials 260000").isRefusedWith("will do, and nothing under");
    }
}
