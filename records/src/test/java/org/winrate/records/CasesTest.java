package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.winrate.records.remark.Remark;

/** Small files as people write them, each with what must be read from it. */
class CasesTest {
    static Stream<Arguments> cases() throws IOException {
        return Stream.concat(Stream.concat(casesIn("cases.txt"), casesIn("statements.txt")), casesIn("evidence.txt"));
    }

    static Stream<Arguments> advice() throws IOException {
        return casesIn("advice.txt");
    }

    static Stream<Arguments> casesIn(String name) throws IOException {
        String all = Files.readString(Path.of("src/test/resources", name));
        return Stream.of(all.split("(?m)^=== ", -1)).skip(1).map(text -> Arguments.of((Object[]) text.split("\n", 2)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadRightlyOrRefused(String heading, String file) {
        List<String> parts = List.of(heading.split(" \\| ", -1));
        RecordReader reader = parts.stream().skip(1).reduce(RecordReader.create(), CasesTest::withOption, (a, b) -> b);
        if (heading.startsWith("!")) {
            assertThatThrownBy(() -> Reading.of(reader, file), "%s", file)
                    .as(file)
                    .isInstanceOfSatisfying(
                            RecordException.class,
                            refusal -> assertThat(Reading.withFlags(refusal.remark()))
                                    .contains(parts.get(0).substring(2)));
        } else {
            assertThat(Reading.of(reader, file).results()).as(file).isEqualTo(parts.get(0));
        }
    }

    @ParameterizedTest
    @MethodSource("advice")
    void followingTheAdviceGivesTheRightRecord(String heading, String file) {
        List<String> parts = List.of(heading.split(" \\| ", -1));
        RecordReader reader = parts.stream().skip(1).reduce(RecordReader.create(), CasesTest::withOption, (a, b) -> b);
        RecordException refusal = catchThrowableOfType(RecordException.class, () -> Reading.of(reader, file));
        assertThat(refusal).as(file).isNotNull();
        List<Remark.Mention> advice = refusal.remark().parts().stream()
                .flatMap(part -> part instanceof Remark.Mention mention
                                && !mention.value().isEmpty()
                        ? Stream.of(mention)
                        : Stream.empty())
                .toList();
        if (heading.contains("choose=")) {
            String choice = parts.get(1).substring("choose=".length());
            assertThat(refusal.choices()).contains(choice);
            assertThat(refusal).hasMessageContaining(choice);
            advice = List.of(new Remark.Mention(refusal.setting().orElseThrow(), choice));
        }
        RecordReader advised =
                advice.stream().map(CasesTest::option).reduce(reader, CasesTest::withOption, (a, b) -> b);
        assertThat(Reading.of(advised, file).results()).as(file).isEqualTo(parts.get(0));
    }

    static String option(Remark.Mention mention) {
        return mention.value().contains("!=")
                ? "whereNot=" + mention.value().replace("!=", "=")
                : mention.setting().name().toLowerCase(Locale.ROOT) + "=" + mention.value();
    }

    static RecordReader withOption(RecordReader reader, String option) {
        String[] parts = option.split("=", -1);
        return switch (parts[0]) {
            case "column" -> reader.withColumn(parts[1]);
            case "groupBy" -> reader.withGroupBy(parts[1]);
            case "player" -> reader.withPlayer(parts[1]);
            case "threshold" -> reader.withThreshold(new BigDecimal(parts[1]));
            case "choose" -> reader;
            case "odds" -> reader.withOdds(parts[1]);
            case "net" -> reader.withNet();
            case "sheet" -> reader.withSheet(parts[1]);
            case "order" -> reader.withOrder(Order.valueOf(parts[1].toUpperCase(Locale.ROOT)));
            case "where" -> reader.where(parts[1], parts[2]);
            case "whereNot" -> reader.whereNot(parts[1], parts[2]);
            default -> reader.withLabels(Result.valueOf(parts[0].toUpperCase(Locale.ROOT)), List.of(parts[1]));
        };
    }

    @Test
    void refusesColumnsThatStopAgreeingAfterTheSample() {
        String agreeing = "won,result\n" + "1,W\n0,L\n".repeat(600);
        assertThat(Reading.of(agreeing).results()).isEqualTo("WL".repeat(600));
        assertThatThrownBy(() -> Reading.of(agreeing + "1,L\n")).hasMessageContaining("disagree at line 1202");
    }

    @Test
    void takesNoSerialNumbersForProfits() {
        String numbered =
                IntStream.rangeClosed(1, 40).mapToObj(game -> game + ",Ann\n").collect(Collectors.joining());
        assertThatThrownBy(() -> Reading.of("-1,Ann\n" + numbered)).hasMessageContaining("if one does hold them");
    }

    @Test
    void warnsOfRowsThatMayNotBeSingleTrials() {
        String bets = "type,stake,result\nparlay,2,Loss\nleg,,Win\nleg,,Loss\nsingle,5,Win\n";
        assertThat(Reading.of(bets).notes()).contains("line 3", "parlay", "--where stake!=");
        Reading staked = Reading.of(RecordReader.create().whereNot("stake", ""), bets);
        assertThat(staked.results()).isEqualTo("LW");
        assertThat(staked.notes()).doesNotContain("parlay");
        assertThat(Reading.of("ticker,orders,profit\nA,9,5\nB,4,-2\nC,6,1\n").notes())
                .contains("one undated row");
        assertThat(Reading.of("ticker,price,profit\nA,9,5\nB,4,-2\nC,6,1\n").notes())
                .doesNotContain("one undated row");
    }

    @Test
    void takesAConstantCommissionOnVeryDifferentBetsForARate() {
        String bets = "odds,commission,profit\n2,0.05,1.9\n3,0.05,-40\n9,0.05,380\n";
        assertThat(Reading.of(bets).notes()).contains("seems to hold a rate").doesNotContain("--net");
        assertThat(Reading.of(bets.replace("odds", "shares")).notes()).contains("--net");
        assertThat(Reading.of(bets.replace("0.05", "$0.05")).notes()).contains("--net");
        assertThat(Reading.of(bets.replace("0.05", "-0.05")).notes()).contains("--net");
        assertThat(Reading.of("commission,profit\n0.05,1.9\n0.05,-2\n0.05,3\n").notes())
                .contains("--net");
    }

    @Test
    void saysWhichTiesHaveTheirOwnColumn() {
        assertThat(Reading.of("won,tie\n1,0\n0,1\n0,0\n1,0\n").notes())
                .contains("'tie' marks", "--column won --loss 0");
    }

    @Test
    void neverAdvisesLeavingOutALabelBesideAProfit() {
        RecordException refusal = catchThrowableOfType(
                RecordException.class, () -> Reading.of("pnl,result\n4,win\n-5,bust\n-5,loss\n4,win\n"));
        assertThat(Reading.withFlags(refusal.remark()))
                .contains("'bust'", "--loss")
                .doesNotContain("--where");
    }

    @Test
    void neverAdvisesLeavingOutOneOfManyUnknownLabels() {
        RecordException refusal = catchThrowableOfType(
                RecordException.class, () -> Reading.of("id,outcome\n1,We held on\n2,They got away\n3,We ran off\n"));
        assertThat(Reading.withFlags(refusal.remark()))
                .contains("'We held on'", "'They got away', 'We ran off'", "* stands for")
                .doesNotContain("--where");
    }

    @Test
    void warnsOfAnUnknownStatusThatNeverHasAProfit() {
        String bets = "status,profit\nvunnen,5\nväntar,0\nförlorad,-2\nväntar,0\n";
        assertThat(Reading.of(bets).notes()).contains("counted as ties", "--where status!=väntar");
        Reading settled = Reading.of(RecordReader.create().whereNot("status", "väntar"), bets);
        assertThat(settled.results()).isEqualTo("WL");
        assertThat(settled.notes()).doesNotContain("counted as ties");
        assertThat(Reading.of(bets.replace("väntar", "push")).notes()).doesNotContain("counted as ties");
    }

    @Test
    void takesProfitsForNetIfOpeningsLoseJustTheirFees() {
        Reading fills = Reading.of("""
                dir,fee,closedPnl
                Open Long,0.21,-0.21
                Close Long,0.25,0.1
                Open Long (rebated),0.12,-0.12
                Open Long,0.33,-0.33
                Close Long,0.4,-3.5
                """);
        assertThat(fills.results()).isEqualTo("WL");
        assertThat(fills.notes()).contains("3 rows opening a trade").doesNotContain("--net", "--where");
        String gross = "fee,profit\n0.01,-0.01\n0.02,-0.02\n0.03,-0.03\n0.02,0.01\n";
        assertThat(Reading.of(gross + "0.02,0\n").notes()).contains("--net");
        assertThat(Reading.of(gross + "0.02,-0.5\n".repeat(13)).notes()).contains("--net");
    }

    @Test
    void neverAdvisesLeavingOutACommonLabel() {
        RecordException refusal = catchThrowableOfType(
                RecordException.class, () -> Reading.of("id,result\n1,pass\n2,crash\n3,pass\n4,crash\n"));
        assertThat(Reading.withFlags(refusal.remark()))
                .contains("'crash'", "--loss")
                .doesNotContain("--where");
    }

    @Test
    void saysWhatWasReadAndWhatWasNot() {
        String notes = Reading.of("My trades\ndate,pnl\n2026-01-03,5\n2026-01-02,\n2026-01-01,-2\nTotal,3\n")
                .notes();
        assertThat(notes)
                .contains(
                        "column 'pnl'",
                        "above 0 is a win",
                        "from the bottom",
                        "1 row above the table (line 1)",
                        "1 row with no outcome (line 4)",
                        "1 row of totals (line 6)");
        assertThat(Reading.of("name,Live\na,yes\nb,no\n").notes()).contains("'Live'", "does not say", "--column");
        assertThat(Reading.of("profit,fee\n1,2\n5,2\n").notes()).contains("1 trade (line 2)", "--net");
        assertThat(Reading.of("profit,fee\n9,2\n5,2\n").notes())
                .contains("--net")
                .doesNotContain("would change");
        assertThat(Reading.of("type,profit\nSWAP,5\nSPOT,-2\nSPOT,4\n").notes()).contains("'SWAP'", "--where type=*");
        assertThat(Reading.of("stake,winnings\n10,25\n10,0\n").notes()).contains("--threshold 0.001");
        assertThat(Reading.of("symbol,date,profit\nA,,6\n,2026-01-01,10\n,2026-01-02,-5\n")
                        .notes())
                .contains("line 2 was counted as a trial");
        assertThat(Reading.of(RecordReader.create().withThreshold(new BigDecimal("0.5")), "score\n72%\n40%\n")
                        .notes())
                .contains("--threshold 50");
        assertThat(Reading.of(RecordReader.create().withNet(), "direction,fee,profit\nin,3,0\nout,3,5\n")
                        .notes())
                .contains("paid on opening");
        assertThat(Reading.of("pnl\n10\n-4\n7\n13\n").notes()).contains("line 5", "equals the sum");
    }
}
