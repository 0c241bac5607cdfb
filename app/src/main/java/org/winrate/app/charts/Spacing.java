package org.winrate.app.charts;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Where to sample what is drawn, so that a chart's size does not depend on its data's. */
final class Spacing {
    private Spacing() {}

    static DoubleStream even(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps);
    }

    /** Returns whole numbers from one to the other in about equal ratios. */
    static LongStream geometric(double from, double to, int steps) {
        return even(Math.log(from), Math.log(to), steps)
                .mapToLong(log -> Math.round(Math.exp(log)))
                .distinct();
    }

    /** Returns at most so many items, with the first and the last among them. */
    static <T> List<T> thinned(List<T> items, int most) {
        return items.size() <= most
                ? items
                : even(0, items.size() - 1, most - 1)
                        .mapToObj(i -> items.get((int) Math.round(i)))
                        .toList();
    }
}
