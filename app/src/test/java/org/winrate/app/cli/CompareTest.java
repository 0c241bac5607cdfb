package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CompareTest {
    private static final String RAMP = """
            date,variant,visitors,conversions
            2031-04-01,A,18000,360
            2031-04-01,B,2000,40
            2031-04-02,A,10000,400
            2031-04-02,B,10000,400
            2031-04-03,A,9000,360
            2031-04-03,B,9000,360
            """;

    /** The expected values were computed with SciPy, from the definitions in the manual. */
    @Test
    void theFieldsAreAsDefined() {
        Map<String, String> row = Run.row("compare --counts 70/100,95/100");
        assertThat(String.join(" ", row.keySet()))
                .isEqualTo("arm wins trials rate control_wins control_trials control_rate difference difference_low"
                        + " difference_high lift lift_low lift_high p_value p_fixed method");
        Map.of("difference_low", 0.0886962147, "lift_high", 0.7624673492, "p_value", 4.823899e-4, "p_fixed", 3.471e-6)
                .forEach((field, value) ->
                        assertThat(Double.parseDouble(row.get(field))).isCloseTo(value, within(1e-9)));
    }

    @Test
    void theAnswerSpeaksOfRatesAlone() {
        assertThat(Run.of("compare --counts 95/100,70/100").prose())
                .startsWith("The treatment's rate is lower than the control's")
                .doesNotContain("higher", "worse", "better", "win", "loss");
        assertThat(Run.of("compare --counts 0/20,0/30").prose()).contains("not yet told apart", "No lift");
        assertThat(Run.of("compare --counts 20/20,30/30").prose()).contains("not yet told apart");
    }

    @Test
    void aFixedLengthIsMentionedOnlyWhereItWouldSettleIt() {
        assertThat(Run.of("compare --counts 48/80,56/70").prose()).contains("would settle it", "--fixed only if");
        assertThat(Run.of("compare --counts 48/80,56/70 --fixed").prose()).contains("is higher");
        assertThat(Run.of("compare --counts 48/80,44/70").prose()).doesNotContain("--fixed");
        assertThat(Run.of("compare --counts 0/1000,1/100 --fixed").prose()).contains("counts are too small");
    }

    @Test
    void aSplitIsOnlyChecked() {
        assertThat(Run.of("compare --counts 500/10000,450/9000 --split 50%").prose())
                .contains("does not fit a split");
        assertThat(Run.row("compare --counts 500/10000,450/9000 --split 50%"))
                .isEqualTo(Run.row("compare --counts 500/10000,450/9000"));
        for (String split : new String[] {"25%", "50%"}) {
            assertThat(Run.of("compare --counts 50/2000,25/1000,30/1000 --split " + split)
                            .prose())
                    .contains("sizes fit");
        }
    }

    @Test
    void badCountsAreRefused() {
        Run.of("compare --counts 120/100,5/100").isRefusedWith("120/100", "more conversions");
        Run.of(new byte[0], List.of("compare", "--counts", "4%/5,000, 5.2%/5,000"))
                .isRefusedWith("'4%' is a rate");
        Run.of("compare --counts 12/100").isRefusedWith("only one arm");
        Run.of("compare --counts 1/2,1/2 --pair-by item").isRefusedWith("only to a file");
    }

    @Test
    void aRampIsRefusedAndItsAdviceWorks() {
        String advice = "--where date=2031-04-02..2031-04-03";
        Run.piping(RAMP, "compare -").isRefusedWith("split changed on 2031-04-02", "65.52% of the visitors", advice);
        assertThat(Run.piping(RAMP, "compare - --format csv " + advice).rows().get(0))
                .containsEntry("trials", "19000")
                .containsEntry("difference", "0.0");
        Run.piping("day,arm,visitors,conversions\n1,A,500,5\n2,B,500,50\n", "compare -")
                .isRefusedWith("never ran beside");
    }

    /** Each tester looks every day, and stops at the first verdict. At 5%, over 17 of 200 has a chance of about 1%. */
    @Test
    void identicalArmsAreSeldomToldApart() {
        SplittableRandom random = new SplittableRandom(23);
        int fooled = 0;
        for (int tester = 0; tester < 200; tester++) {
            StringBuilder file = new StringBuilder("day,arm,visitors,conversions\n");
            boolean toldApart = false;
            for (int day = 1; day <= 8 && !toldApart; day++) {
                int[] cells = new int[4];
                for (int visitor = random.nextInt(500, 1500); visitor > 0; visitor--) {
                    int arm = random.nextDouble() < 0.2 ? 2 : 0;
                    cells[arm]++;
                    cells[arm + 1] += random.nextDouble() < (day % 2 == 0 ? 0.03 : 0.08) ? 1 : 0;
                }
                file.append(day + ",A," + cells[0] + "," + cells[1] + "\n" + day + ",B," + cells[2] + "," + cells[3]
                        + "\n");
                String answer = Run.piping(file.toString(), "compare -").out();
                toldApart = answer.contains("is higher") || answer.contains("is lower");
            }
            fooled += toldApart ? 1 : 0;
        }
        assertThat(fooled).isLessThanOrEqualTo(17);
    }

    @Test
    void correctRefusesWhatMayBeVisitorsOrTotals() {
        String visitors = "page,converted\nred,yes\nblue,no\nred,no\nblue,no\n";
        Run.piping(visitors, "correct - --split 50%").isRefusedWith("--arm page", "compare");
        assertThat(Run.piping(visitors, "correct - --split 50% --win yes --loss no")
                        .status())
                .isZero();
        Run.piping("arm,visitors,conversions,change\nA,500,20,0\nB,500,18,-0.1\n", "correct -")
                .isRefusedWith("compare");
        Run.piping(RAMP, "correct -").isRefusedWith("compare");
        Run.piping(RAMP, "correct - --arm variant --treatment B --column conversions")
                .isRefusedWith("compare");
    }

    @Test
    void correctNeverHeadlinesALiftThatTheRatesContradict() {
        String visitors = "arm,converted\n" + "A,1\n".repeat(4) + "A,0\n".repeat(3) + "B,1\n".repeat(2);
        assertThat(Run.piping(visitors, "correct - --arm arm --treatment B").prose())
                .startsWith("The treatment converted at 100%")
                .contains("compare --counts 4/7,2/2")
                .doesNotContain("-50");
    }

    @Test
    void armsThatTakeTurnsAreNoSignOfDependence() {
        String inTurn = "arm,converted\n" + "A,1\nB,1\n".repeat(50) + "A,0\nB,0\n";
        String sorted = "arm,converted\n" + "A,1\n".repeat(50) + "B,1\n".repeat(50) + "A,0\nB,0\n";
        String line = "correct - --arm arm --treatment B";
        assertThat(Run.piping(inTurn, line).prose().split("Warning", -1))
                .hasSize(Run.piping(sorted, line).prose().split("Warning", -1).length - 1);
    }
}
