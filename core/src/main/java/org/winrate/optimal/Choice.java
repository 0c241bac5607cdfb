package org.winrate.optimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.winrate.ArgumentException;

/**
 * One of several priced options.
 *
 * @param option what would be chosen
 * @param price what its performance is multiplied by
 * @param value the price times the expected performance
 * @param best whether it is the first with the highest value
 * @param <T> the type of the options
 */
public record Choice<T>(T option, double price, double value, boolean best) {
    /** Values each option, in the map's order. Prices must be from 0 to 1e100; a price of 0 is worth 0. */
    public static <T> List<Choice<T>> among(Map<T, Double> prices, ToDoubleFunction<T> performance) {
        check(prices);
        List<Choice<T>> all = new ArrayList<>();
        prices.forEach((option, price) -> {
            double expected = performance.applyAsDouble(option);
            all.add(new Choice<>(option, price, price == 0 ? 0 : price * expected, false));
        });
        Choice<T> top =
                all.stream().max(Comparator.comparingDouble(Choice::value)).orElseThrow();
        all.set(all.indexOf(top), new Choice<>(top.option, top.price, top.value, true));
        return List.copyOf(all);
    }

    static void check(Map<?, Double> prices) {
        if (prices.isEmpty()) {
            throw new ArgumentException("there must be at least one choice");
        }
        for (double price : prices.values()) {
            if (!(price >= 0 && price <= 1e100)) {
                throw new ArgumentException("a price must be from 0 to the limit of 1e100, not " + price);
            }
        }
    }
}
