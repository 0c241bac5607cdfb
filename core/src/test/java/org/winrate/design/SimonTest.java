package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.design.ByDefinition.after;
import static org.winrate.design.ByDefinition.between;
import static org.winrate.design.ByDefinition.binomial;
import static org.winrate.design.ByDefinition.goal;
import static org.winrate.design.ByDefinition.meets;
import static org.winrate.design.ByDefinition.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.winrate.Progress;
import org.winrate.SmallCapException;

class SimonTest {
    private record Stages(int r1, int n1, int r, int n, double expected) {}

    private static String named(long r1, long n1, long r, long n) {
        return r1 + "/" + n1 + " " + r + "/" + n;
    }

    private static List<String> found(Goal goal) {
        return Simon.designs(goal, Progress.NONE).stream()
                .map(row -> named(row.r1(), row.n1(), row.r(), row.n()))
                .toList();
    }

    private static List<Stages> everyDesign(Goal goal, int n) {
        double p0 = goal.p0().doubleValue();
        double p1 = goal.p1().doubleValue();
        List<Stages> all = new ArrayList<>();
        for (int n1 = 1; n1 < n; n1++) {
            for (int r1 = 0; r1 < n1; r1++) {
                double[] under0 = after(between(binomial(n1, p0), r1, n), n - n1, p0);
                double[] under1 = after(between(binomial(n1, p1), r1, n), n - n1, p1);
                for (int r = n - 1; r >= r1 && sum(under0, r + 1, n + 1) < 0.5; r--) {
                    if (meets(goal, sum(under0, r + 1, n + 1), sum(under1, r + 1, n + 1))) {
                        all.add(new Stages(r1, n1, r, n, n1 + (n - n1) * sum(under0, 0, n + 1)));
                    }
                }
            }
        }
        return all;
    }

    @Property(seed = "16", tries = 30)
    void eachDesignIsTheBestOfAllForItsWeights(
            @ForAll @IntRange(min = 2, max = 62) int p0,
            @ForAll @IntRange(min = 28, max = 37) int gain,
            @ForAll @IntRange(min = 5, max = 25) int alpha,
            @ForAll @IntRange(min = 60, max = 85) int power) {
        Goal goal = goal(p0, p0 + gain, alpha, power);
        List<Simon> designs = Simon.designs(goal, Progress.NONE);
        List<Stages> all = IntStream.rangeClosed(2, (int) designs.get(0).n() * 3 / 2 + 10)
                .boxed()
                .flatMap(n -> everyDesign(goal, n).stream())
                .toList();
        assertThat(designs.get(0).n()).isEqualTo(all.get(0).n);
        for (Simon design : designs) {
            for (double along : new double[] {0.001, 0.999}) {
                double weight = design.lowestWeight() + along * (design.highestWeight() - design.lowestWeight());
                ToDoubleFunction<Stages> loss = each -> weight * each.n + (1 - weight) * each.expected;
                double least = all.stream().mapToDouble(loss).min().orElseThrow();
                Stages best = all.stream()
                        .filter(each -> loss.applyAsDouble(each) < least + 1e-11)
                        .findFirst()
                        .orElseThrow();
                assertThat(named(design.r1(), design.n1(), design.r(), design.n()))
                        .isEqualTo(named(best.r1, best.n1, best.r, best.n));
            }
        }
    }

    /** The designs are those that the R package clinfun gives. */
    @Test
    void agreesWithClinfun() {
        assertThat(found(goal(10, 30, 5, 90))).containsExactly("2/22 6/33", "2/19 6/34", "2/18 6/35");
        assertThat(found(goal(50, 55, 5, 80)))
                .hasSize(17)
                .startsWith("184/370 330/620")
                .endsWith("137/267 374/708");
    }

    @Test
    void aCapEndsTheSearchOrNamesTheMinimaxSize() {
        assertThat(found(goal(10, 30, 5, 90).withMaxTrials(33))).containsExactly("2/22 6/33", "2/22 6/33");
        assertThatThrownBy(() -> found(goal(10, 30, 5, 90).withMaxTrials(32)))
                .isInstanceOfSatisfying(
                        SmallCapException.class,
                        small -> assertThat(small.enough()).isEqualTo(33));
    }
}
