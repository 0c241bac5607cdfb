package org.winrate.internal;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.winrate.Probability;

/** The way in and out of arbitrary precision. Apfloat truncates, so callers carry guard digits. */
public final class Reals {
    static {
        // Past its memory threshold apfloat writes numbers to files in the working directory.
        ApfloatContext context = ApfloatContext.getGlobalContext();
        context.setMemoryThreshold(Math.max(context.getMemoryThreshold(), 1L << 30));
    }

    private Reals() {}

    public static Apfloat of(BigFraction value, long digits) {
        return new Apfloat(value.getNumerator(), digits).divide(new Apfloat(value.getDenominator(), digits));
    }

    public static BigFraction fraction(Probability p) {
        return BigFraction.of(p.numerator(), p.denominator());
    }

    /** Returns ln(value) · 10^decimals, within 2. */
    public static BigInteger scaledLog(BigFraction value, int decimals) {
        Apfloat log = ApfloatMath.log(of(value, decimals + 20L));
        return ApfloatMath.scale(log, decimals).truncate().toBigInteger();
    }
}
