package org.winrate.records.cell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.CellText;

/**
 * Betting odds as one cell gives them: a winning bet of {@code stake} makes a profit of {@code win}.
 *
 * @param win for {@link Notation#DECIMAL_OR_AMERICAN}, the number as it is written
 */
public record WrittenOdds(Notation notation, BigDecimal win, BigDecimal stake) {
    /** The ways to write odds. */
    public enum Notation {
        /** What a stake of 1 returns, including the stake: 1.90. */
        DECIMAL,
        /** +150 wins 150 for a stake of 100, and -110 needs a stake of 110 to win 100. */
        AMERICAN,
        /** The profit over the stake: 5/2. */
        FRACTIONAL,
        /** The word "evens", which is used beside any other notation. */
        EVENS,
        /** A number such as 150, which is long decimal odds, or American odds whose plus sign a spreadsheet dropped. */
        DECIMAL_OR_AMERICAN
    }

    private static final int MAX_LENGTH = 40;
    private static final int REPEATING_DECIMALS = 12;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final String NUMBER = "\\d{1,9}(?:[.,]\\d{1,20})?";

    /** Racing results mark the favourite, a joint favourite or a co-favourite after its odds. */
    private static final String FAVOURITE = " ?(?:[jc]?f|fav)?";

    private static final Pattern DASH = Pattern.compile("[\u2212\u2010-\u2014]");
    private static final Pattern ACCOUNTING_NEGATIVE = Pattern.compile("^\\((\\d{3,}(?:[.,]0+)?)\\)$");
    private static final Pattern EVENS = Pattern.compile("(?:evens?|evs?|even money)" + FAVOURITE);
    private static final Pattern FRACTION =
            Pattern.compile("(" + NUMBER + ") ?[/\u2044] ?(" + NUMBER + ")" + FAVOURITE);
    private static final Pattern SIGNED =
            Pattern.compile("([-+]) ?(?:(\\d{1,2}[., ]\\d{3})(?:[.,]0+)?|(" + NUMBER + "))");

    /** In Australia and New Zealand, decimal odds are written as what a dollar returns: $1.90. */
    private static final Pattern UNSIGNED = Pattern.compile("(?:@ ?)?(?:\\$ ?)?(" + NUMBER + "(?:e\\+?0?\\d)?)x?");

    /** Returns the odds in a cell, or null if it holds anything else. */
    public static @Nullable WrittenOdds parse(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return null;
        }
        String withHyphens = DASH.matcher(CellText.fold(cell)).replaceAll("-");
        String text = ACCOUNTING_NEGATIVE.matcher(withHyphens).replaceFirst("-$1");
        Matcher unsigned = UNSIGNED.matcher(text);
        if (unsigned.matches()) {
            return ofUnsigned(number(unsigned.group(1)), text.contains("$"));
        }
        Matcher signed = SIGNED.matcher(text);
        if (signed.matches()) {
            // American odds are at least 100, so the mark in +1,200 or +1.200 can only separate thousands.
            BigDecimal size = number(signed.group(2) != null ? signed.group(2).replaceAll("\\D", "") : signed.group(3));
            return size.compareTo(HUNDRED) < 0 ? null : american(signed.group(1).equals("+"), size);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            BigDecimal win = number(fraction.group(1));
            BigDecimal stake = number(fraction.group(2));
            return win.signum() > 0 && stake.signum() > 0 ? new WrittenOdds(Notation.FRACTIONAL, win, stake) : null;
        }
        return EVENS.matcher(text).matches() ? new WrittenOdds(Notation.EVENS, BigDecimal.ONE, BigDecimal.ONE) : null;
    }

    private static BigDecimal number(String digits) {
        return new BigDecimal(digits.replace(',', '.'));
    }

    private static @Nullable WrittenOdds ofUnsigned(BigDecimal number, boolean inDollars) {
        if (number.compareTo(HUNDRED) >= 0 && !inDollars) {
            return new WrittenOdds(Notation.DECIMAL_OR_AMERICAN, number, BigDecimal.ONE);
        }
        return number.compareTo(BigDecimal.ONE) > 0 ? decimal(number) : null;
    }

    public static WrittenOdds decimal(BigDecimal number) {
        return new WrittenOdds(Notation.DECIMAL, number.subtract(BigDecimal.ONE), BigDecimal.ONE);
    }

    public static WrittenOdds american(boolean plus, BigDecimal size) {
        return plus
                ? new WrittenOdds(Notation.AMERICAN, size, HUNDRED)
                : new WrittenOdds(Notation.AMERICAN, HUNDRED, size);
    }

    /** Returns the profit of a winning bet of 1. It is exact if it terminates, and otherwise has 12 decimals. */
    public BigDecimal winnings() {
        try {
            return win.divide(stake);
        } catch (ArithmeticException doesNotTerminate) {
            return win.divide(stake, REPEATING_DECIMALS, RoundingMode.HALF_EVEN);
        }
    }
}
