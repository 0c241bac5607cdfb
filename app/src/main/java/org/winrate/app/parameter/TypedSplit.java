package org.winrate.app.parameter;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.Probability;
import org.winrate.app.report.Figures;

/**
 * Reads the treatment's share of the visitors. People often write every arm's share instead, as in 30/70 or 1:2. That does
 * not say which arm is the treatment, so it is taken only if there are two arms and they are even.
 */
final class TypedSplit {
    private static final String PART = "\\h*+(?:\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})\\h?%?\\h*+";
    private static final Pattern PARTS = Pattern.compile(PART + "(?:[-/:\u2013]" + PART + "){1,20}");

    private TypedSplit() {}

    static Probability read(RawValue raw) {
        if (!PARTS.matcher(raw.text()).matches()) {
            return raw.interiorProbability();
        }
        List<BigFraction> parts = Stream.of(raw.text().replace("%", "").split("[-/:\u2013]", -1))
                .map(part -> raw.part(part).fraction())
                .toList();
        if (parts.stream().anyMatch(part -> part.signum() == 0)) {
            throw raw.refusal("each arm needs some of the visitors, and " + raw.quoted() + " gives one of them none");
        }
        BigFraction total = parts.stream().reduce(BigFraction.ZERO, BigFraction::add);
        if (isQuotient(raw, parts, total)) {
            return raw.interiorProbability();
        }
        List<String> shares = parts.stream()
                .map(part -> Figures.exactly(raw.probability(part.divide(total))))
                .distinct()
                .toList();
        if (parts.size() == 2 && shares.size() == 1) {
            return Probability.HALF;
        }
        throw raw.refusal(
                raw.quoted() + " is the share of every arm; give only the treatment's, which is "
                        + (shares.size() > 1 ? "either " : "") + String.join(" or ", shares),
                shares);
    }

    /** Returns whether it is a fraction such as 1/3. Parts that make a whole are not, even if rounded down as in 33/66. */
    private static boolean isQuotient(RawValue raw, List<BigFraction> parts, BigFraction total) {
        boolean makesWhole = total.compareTo(BigFraction.ONE) == 0
                || (total.compareTo(BigFraction.of(99)) >= 0 && total.compareTo(BigFraction.of(100)) <= 0);
        return parts.size() == 2
                && raw.text().contains("/")
                && !raw.text().contains("%")
                && parts.get(0).compareTo(parts.get(1)) < 0
                && !makesWhole;
    }
}
