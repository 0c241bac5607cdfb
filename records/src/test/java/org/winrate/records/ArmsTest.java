package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.records.arms.ArmRecord;
import org.winrate.records.arms.ArmRecord.Counts;
import org.winrate.records.remark.RecordFix;

/** The tables are invented, and their right readings are model-labelled. A bar stands for the end of a line. */
class ArmsTest {
    private static final RecordReader READER = RecordReader.create();

    private static ArmRecord read(RecordReader reader, String table) throws IOException {
        return reader.readArms(new ByteArrayInputStream(table.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    private static RecordException refusal(RecordReader reader, String table) {
        return catchThrowableOfType(RecordException.class, () -> read(reader, table));
    }

    private static String counts(ArmRecord record) {
        return IntStream.range(0, record.labels().size())
                .mapToObj(arm -> record.labels().get(arm) + " "
                        + record.totals().get(arm).conversions() + "/"
                        + record.totals().get(arm).visitors())
                .collect(Collectors.joining(" "));
    }

    private static String remarks(ArmRecord record) {
        return record.remarks().stream().map(Reading::withFlags).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            user,version,converted|1,B,yes|2,A,no|3,b,no|4,A,yes|5,A,yes > A 2/3 B 1/2
            id,which,mobile,bought|1,treatment,1,0|2,control,0,1|3,control,1,0 > control 1/2 treatment 0/1
            model,passed|base,yes|new,no|base,no|new,no > base 1/2 new 0/2
            model,status|tuned,ok|base,failed|base,passed|tuned,fail > base 1/2 tuned 1/2
            variant,churned|A,T|B,F|A,F|B,F > A 1/2 B 0/2
            treated,converted|1,1|0,0|1,0|0,0 > 0 0/2 1 1/2
            arm,converted|A,1|control,0|B,1|arm,converted|,1|Total,2 > control 0/1 A 1/1 B 1/1
            time,arm,sessions,age,converted|2031-01-01 10:00,A,3,31,1|2031-01-01 10:05,B,2,45,0|2031-01-01 10:07,A,5,28,0 > A 1/2 B 0/1
            variant,visitors,conversions,rate|B,"1,200",30,2.5%|A,1000,20,2%|Total,2200,50,2.3% > A 20/1000 B 30/1200
            variant;visitors;conversions|A;2.000;20|B;1.200;30 > A 20/2000 B 30/1200
            variant,visitors,conversions|A,500,0|B,400,1 > A 0/500 B 1/400
            arm,failures,successes|A,90,10|B,80,20 > A 10/100 B 20/100
            arm,x,y|A,5,100|B,7,90 > A 5/100 B 7/90
            arm,device,users,orders|A,all,30,3|B,all,30,6|A,web,10,1|B,web,10,2|A,app,20,2|B,app,20,4 > A 3/30 B 6/30
            day,arm,cumulative visitors,visitors,conversions|1,A,50,50,5|1,B,60,60,6|2,A,90,40,2|2,B,100,40,3 > A 7/90 B 9/100
            [{"arm":"A","converted":true},{"arm":"B","converted":false}] > A 1/1 B 0/1
            """)
    void theColumnsAndTheControlAreFound(String table, String expected) throws IOException {
        assertThat(counts(read(READER, table))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            arm,converted|red,1|blue,0 > --control
            arm,converted|current,1|Variant A,0|Variant B,1 > --control
            variant,group,converted|red,A,1|blue,B,0|red,B,1 > --arm
            arm,day_1,day_7|A,1,0|B,1,1 > --column
            arm,converted|A,1|A,0 > only one arm
            arm,converted|A,yes|B,|B,yes > either a yes or empty
            arm,converted|A,yes|B,maybe|B,no > 'maybe' is not a known outcome
            arm,score|A,1|B,0.5|B,0 > neither a yes nor a no
            item,model a,model b|q1,pass,fail|q2,pass,pass|q3,fail,fail > side by side
            item,base,tuned|q1,1,0|q2,1,1|q3,0,0 > Only if a column
            id,topic,correct_before,correct_after|1,x,Y,Y|2,x,N,Y|3,z,Y,Y|4,z,N,N > side by side
            arm,visitors,conversions|A,100,120|B,100,5 > more conversions (120
            arm,visitors,conversions|A,100,|B,100,5 > is not a count
            arm,users,orders|A,100,5|B,100,6|A,200,9|B,210,11|A,300,15|B,290,18 > running totals
            arm,visitors,clicks,orders|A,100,20,3|B,100,25,5 > --column
            """)
    void whatIsUnclearOrWrongIsRefused(String table, String words) {
        assertThat(Reading.withFlags(refusal(READER, table).remark())).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            arm,converted|A,yes|B,|B,no > is empty in 1 of the rows
            arm,os,users,orders|A,ios,900,90|B,ios,100,10|A,web,500,5|B,web,500,5 > split differs between the values of 'os'
            test,variant,converted|t1,control,1|t1,treatment,0|t2,control,0|t2,treatment,0 > 'test' were added up
            os,arm,users,orders|x,A,10,1|x,B,10,1|y,A,50,4|y,B,50,5|z,A,90,9|z,B,90,8 > grow from row to row
            day,arm,users,orders|1,A,100,5|1,B,100,6|2,A,200,9|2,B,210,11 > running totals
            """)
    void doubtsAreReported(String table, String words) throws IOException {
        assertThat(remarks(read(READER, table))).contains(words);
    }

    @Test
    void runningTotalsAreRefusedInEitherOrder() {
        List<String> days = List.of(
                "2031-01-01,A,100,5|2031-01-01,B,100,7|",
                "2031-01-02,A,210,11|2031-01-02,B,205,14|",
                "2031-01-03,A,300,14|2031-01-03,B,310,22|");
        for (String rows : List.of(days.get(0) + days.get(1) + days.get(2), days.get(2) + days.get(1) + days.get(0))) {
            assertThat(refusal(READER, "date,arm,visitors,conversions|" + rows).fix())
                    .contains(new RecordFix.CompareCounts("14/300,22/310", "30/610,43/615"));
        }
    }

    @Test
    void daysAreSortedAndCanBeChosen() throws IOException {
        String table = "when,arm,converted|14/03/2031 09:00,A,1|13/03/2031 23:59,B,0|14/03/2031 10:00,B,1|"
                + "15/03/2031 08:00,A,0|13/03/2031 01:00,A,0";
        ArmRecord all = read(READER, table);
        assertThat(all.periods())
                .extracting(ArmRecord.Period::name)
                .containsExactly("2031-03-13", "2031-03-14", "2031-03-15");
        assertThat(all.periods().get(1).arms()).containsExactly(new Counts(1, 1), new Counts(1, 1));
        assertThat(counts(read(READER.where("when", "2031-03-14.."), table))).isEqualTo("A 1/2 B 1/1");
        assertThat(counts(read(READER.whereNot("when", "2031-03-14..2031-03-14"), table)))
                .isEqualTo("A 0/2 B 0/1");
    }

    @Test
    void aLongFileSortedByArmIsReadToItsEnd() throws IOException {
        String rows = IntStream.range(0, 5000)
                .mapToObj(i -> i + "," + (i % 3 == 0 ? "de" : "fr") + "," + (i < 3000 ? "A," : "B,")
                        + (i % 1250 == 1249 ? 1 : 0))
                .collect(Collectors.joining("|"));
        ArmRecord record = read(READER, "user,country,variant,converted|" + rows);
        assertThat(counts(record)).isEqualTo("A 2/3000 B 2/2000");
        assertThat(record.runningTotals()).hasSizeBetween(128, 256).last().isEqualTo(record.totals());
    }

    @Test
    void itemsArePairedInAnyOrder() throws IOException {
        RecordReader paired = READER.withPairBy("item");
        String table = "item,model,result|q1,base,fail|q2,new,pass|q3,base,pass|q1,new,pass|q2,base,fail|q3,new,fail|"
                + "q4,new,pass|q4,base,pass|q5,new,fail";
        ArmRecord record = read(paired, table);
        assertThat(record.pairs()).containsExactly(new ArmRecord.Pairs(1, 2, 1, 0));
        assertThat(remarks(record)).contains("1 item that only one arm", "'q5'");
        assertThat(refusal(paired, table + "|q1,base,pass")).hasMessageContaining("line 11", "second time");
    }

    @Test
    void sharedOrRepeatedItemsAreNoticed() throws IOException {
        String rows = IntStream.range(0, 20)
                .mapToObj(i -> "q" + i + ",base,pass|q" + i + ",new,fail|")
                .collect(Collectors.joining());
        assertThat(remarks(read(READER, "item,model,result|" + rows))).contains("--pair-by item");
        assertThat(remarks(read(READER, "item,model,result|" + rows + rows))).contains("counted several times");
    }

    @Test
    void oneRepeatedVisitorIsEnoughForAWarning() throws IOException {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> "u" + i + (i % 2 == 0 ? ",A," : ",B,") + (i % 3 == 0 ? "1|" : "0|"))
                .collect(Collectors.joining());
        assertThat(remarks(read(READER, "user,arm,converted|" + rows))).doesNotContain("several times");
        assertThat(remarks(read(READER, "user,arm,converted|" + rows + "u1,B,1")))
                .contains("several times");
    }

    @Test
    void labelsTurnEachUsersClicksIntoOneOutcome() throws IOException {
        String table = "user_id,group,views,clicks|"
                + IntStream.range(0, 12)
                        .mapToObj(i -> i + (i < 6 ? ",control," : ",test,") + "9," + i % 3 + "|")
                        .collect(Collectors.joining());
        assertThat(remarks(read(READER, table))).contains("--column clicks --loss 0 --win");
        RecordReader byUser = READER.withColumn("clicks")
                .withLabels(Result.LOSS, List.of("0"))
                .withLabels(Result.WIN, List.of("*"));
        assertThat(read(byUser, table).totals()).containsOnly(new Counts(4, 6));
        assertThatThrownBy(() -> read(byUser.withVisitors("views"), table)).hasMessageContaining("has no labels");
    }

    @Test
    void aMangledTableIsReadSensiblyOrRefused() throws IOException {
        List<String> tables = List.of(
                "date,arm,device,visitors,conversions|2031-01-01,A,web,90,5|2031-01-01,B,web,80,7|2031-01-02,A,app,70,1|2031-01-02,B,app,75,4",
                "day,item,model,result|1,q1,base,pass|1,q1,new,fail|2,q2,base,fail|2,q2,new,pass");
        List<RecordReader> readers =
                List.of(READER, READER.withPairBy("2"), READER.where("1", "..2"), READER.withVisitors("4"));
        Random random = new Random(23);
        int answered = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder table = new StringBuilder(tables.get(i % 2));
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(table.length());
                table.replace(at, at + random.nextInt(6), String.valueOf(",|0-A 9".charAt(random.nextInt(7))));
            }
            try {
                ArmRecord record = read(readers.get(random.nextInt(readers.size())), table.toString());
                assertThat(record.totals())
                        .hasSizeGreaterThan(1)
                        .allMatch(arm -> arm.visitors() >= Math.max(1, arm.conversions()));
                answered++;
            } catch (RecordException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
        assertThat(answered).isGreaterThan(100);
    }

    @Test
    void passAndFailAreUsualLabelsAndCanStillNameAColumn() {
        assertThat(Reading.of("pass fail ok failed passed").results()).isEqualTo("WLWLW");
        assertThat(Reading.of("passed\nfailed\npassed\n").results()).isEqualTo("WLW");
        assertThat(Reading.of("name,passed\na,yes\nb,no\n").results()).isEqualTo("WL");
        assertThat(Reading.of("ok\ntrue\nfalse\n").results()).isEqualTo("WL");
    }
}
