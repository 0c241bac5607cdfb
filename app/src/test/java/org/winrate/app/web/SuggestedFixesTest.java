package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.winrate.app.command.RuleParameters.BOUNDARY;
import static org.winrate.app.command.RuleParameters.MAX_TRIALS;
import static org.winrate.app.command.RuleParameters.PAYOFF;
import static org.winrate.app.command.RuleParameters.STOP_LOSS;
import static org.winrate.app.command.RuleParameters.TARGET;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.app.analysis.law.Bias;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.ReaderMessages;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.records.RecordException;
import org.winrate.records.RecordReader;

class SuggestedFixesTest {
    private static final Pattern BUTTON = Pattern.compile("data-(set|go)=\"([^\"]*)\"");

    private static List<String> buttons(Problem problem) {
        Arguments given = new Arguments(Map.of("target", List.of("5")), name -> {
            throw new AssertionError("no file is given");
        });
        return BUTTON.matcher(new SuggestedFixes(Bias.COMMAND.usage(), given).html(problem))
                .results()
                .map(button -> button.group(1) + " " + button.group(2))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", " or ", ", such as ", "; leave it out, or leave out "})
    void theButtonsDoNotDependOnTheWords(String words) {
        assertThat(buttons(Problem.warning(words, STOP_LOSS.set(3), words, MAX_TRIALS.set(9), words, TARGET)))
                .containsExactly("set stop-loss=3", "set max-trials=9", "go target");
        assertThat(buttons(Problem.warning(words, TARGET.leaveOut(), words, PAYOFF.example("3:2"))))
                .containsExactly("set target=", "go payoff");
        assertThat(buttons(Problem.note(words, SuggestedAction.together(STOP_LOSS.set(3), MAX_TRIALS.set(9)), TARGET)))
                .containsExactly("set stop-loss=3&amp;max-trials=9");
        assertThat(buttons(Refusal.saying(TARGET, words)
                        .offering(List.of("1", "2"))
                        .problem()))
                .containsExactly("set target=1", "set target=2");
    }

    @Test
    void thereIsNoButtonThatWouldChangeNothing() {
        assertThat(buttons(Problem.warning(TARGET.set(5), STOP_LOSS.leaveOut(), BOUNDARY.set("design.csv"))))
                .isEmpty();
    }

    /** In a record, a space stands for the end of a line. The last column is a question that the buttons must arrive at. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correct | file=a | result win wim loss lsos win loss | file=a&where=result!=wim&where=result!=lsos
            correct | file=a&where=who=Ann | who,result Ann,win Ann,wim Bo,win Ann,loss | file=a&where=who=Ann&where=result!=wim
            correct | file=a&target=2&stopped-at=3 | WWLW | file=a&target=2&overrun=true
            correct | wins=162&losses=8&target=20&stopped-at=7 | | wins=162&losses=8&target=20&overrun=true
            correct | file=a&target=2&overrun=true&repeat=true | WWLW | file=a&target=2&repeat=true
            bias | p=45,55&target=3 | | p=45%25,55%25&target=3
            bias | p=0.5&sprt=50%25,60,5,10 | | p=0.5&sprt=50%25,60%25,5%25,10%25
            bias | p=0.5&payoff=$1.500:1,5&target=3000 | | p=0.5&payoff=1500:1.5&target=3000
            bias | p=0.5&target=10&drawdown=-$1,500 | | p=0.5&target=10&drawdown=1500
            compare | counts=70/$1.500,95/100 | | counts=70/1500,95/100
            design/ab | lift=-10&alpha=5&power=80 | | lift=-10%25&alpha=5%25&power=80%25
            design/simon | p0=10&p1=30&max-trials=10 | | p0=10%25&p1=30%25&max-trials=25
            estimate/pi | method=machin&epsilon=1e-9&runs=9&fair=true | | method=machin&epsilon=1e-9
            estimate/pi | method=machin&flips=a | HTHH | flips=a
            """)
    void theButtonsLeadOnToAnAnswer(String command, String query, String record, String answered) {
        FixFollower follower = follow(command, query, record == null ? "" : record);
        assertThat(follower.faults()).isEmpty();
        assertThat(follower.answered())
                .as(follower.toString())
                .contains(QueryString.of(answered).values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias | p=0.5&target=10,-5
            correct | file=a&where=reslt=win
            """)
    void noButtonSetsAValueThatWasNotMeant(String command, String query) {
        assertThat(follow(command, query, "result win loss").questions()).hasSize(1);
    }

    private static FixFollower follow(String command, String query, String record) {
        byte[] file = record.replace(' ', '\n').getBytes(StandardCharsets.UTF_8);
        return new FixFollower(
                PageQuestion.commandAt("/ask/" + command).orElseThrow(),
                QueryString.of(query).values(),
                name -> new ByteArrayInputStream(file));
    }

    private static List<SuggestedAction> actions(RecordReader reader, String file) {
        RecordException refusal = catchThrowableOfType(
                RecordException.class,
                () -> reader.read(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)))
                        .close());
        return Problem.note(ReaderMessages.cause(refusal, RecordParameters::of)).actions();
    }

    @Test
    void theReadersFixesBecomeActions() {
        assertThat(actions(RecordReader.create().withColumn("lost"), "id,lost\n1,yes\n2,no\n"))
                .containsExactly(
                        SuggestedAction.together(RecordParameters.WIN.set("no"), RecordParameters.LOSS.set("yes")));
        assertThat(actions(RecordReader.create().withNet(), "profit\n5\n-3\n"))
                .containsExactly(RecordParameters.NET.leaveOut());
        assertThat(actions(RecordReader.create(), "Score of a vs b: 30 - 20 - 50  [0.550] 100\n"))
                .singleElement()
                .isInstanceOfSatisfying(
                        SuggestedAction.RunCommand.class,
                        run -> assertThat(run.invocation().command()).isEqualTo("match"));
    }
}
