package org.winrate.app.render;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.winrate.app.report.Figures;

/**
 * Round ticks for percent and log axes, since this version of Lets-Plot cannot drop a label's trailing zeros. One tick
 * out of range would make it turn all the labels on their side.
 */
final class Ticks {
    private Ticks() {}

    static Map<Double, String> percent(double low, double high, int most) {
        double rough = Math.max(high - low, 1e-12) / most;
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(times -> unit.multiply(BigDecimal.valueOf(times)))
                .filter(size -> size.doubleValue() >= rough)
                .findFirst()
                .orElse(unit.movePointRight(1));
        TreeMap<Double, String> ticks = new TreeMap<>();
        for (long i = (long) Math.floor(low / step.doubleValue()); i <= Math.ceil(high / step.doubleValue()); i++) {
            BigDecimal tick = step.multiply(BigDecimal.valueOf(i));
            ticks.put(tick.doubleValue(), Figures.amount(tick.movePointRight(2)) + "%");
        }
        double margin = 0.045 * (high - low) + 1e-13;
        return ticks.subMap(low - margin, high + margin);
    }

    static Map<Double, String> logarithmic(double low, double high, int most) {
        int first = (int) Math.floor(Math.log10(low));
        int decades = (int) Math.ceil(Math.log10(high)) - first;
        TreeMap<Double, String> ticks = new TreeMap<>();
        for (int power = first; power <= first + decades; power += 1 + decades / (most + 1)) {
            for (int times : decades <= 3 ? List.of(1, 3) : List.of(1)) {
                BigDecimal tick = BigDecimal.valueOf(times, -power);
                ticks.put(tick.doubleValue(), Math.abs(power) < 5 ? Figures.amount(tick) : times + "e" + power);
            }
        }
        return ticks.subMap(low, high);
    }
}
