package org.winrate.records.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.PackedDecimal;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;

/** The columns of fees and swaps that belong with a column of profits. */
public final class ChargeColumns {
    // Fees that are written as a share of the trade lie in this range: from 0.01% up to, but not including, 1%.
    private static final double MIN_RATE = 0.0001;
    private static final double MAX_RATE = 0.01;

    /** An exchange has only a few rates, such as one for makers and one for takers. */
    private static final int MAX_DISTINCT_RATES = 4;

    /** A betting exchange keeps up to this share of each win. */
    private static final double MAX_COMMISSION_RATE = 0.1;

    private final TableLayout layout;
    private final boolean net;
    private int[] fees = {};
    private int[] swaps = {};
    private String alreadyIncluded = "";
    private final List<String> reasonsForSkipping = new ArrayList<>();
    private final BitSet decimalCommas = new BitSet();

    /**
     * Finds the columns. There are none if the table's figures show that the profit is already net of them. If only its
     * name or the balance suggests that, there are none unless the caller asked for them to be taken off.
     *
     * @param net whether the caller asked for that
     */
    public ChargeColumns(TableLayout layout, int profitColumn, boolean net) {
        this.layout = layout;
        this.net = net;
        boolean alreadyTakenOff = !net && layout.name(profitColumn).mentions(Topic.NET);
        List<Integer> charges = new ArrayList<>();
        for (int column = 0; column < layout.names().size() && !alreadyTakenOff; column++) {
            if (column == profitColumn || !holdsCharges(column, profitColumn)) {
                continue;
            }
            String title = "column " + MessageText.quote(layout.title(column));
            if (holdsRates(column, profitColumn)) {
                reasonsForSkipping.add(title
                        + " seems to hold a rate and not an amount (write an amount with its currency, as in $0.05)");
            } else if (holdsFlags(column)) {
                reasonsForSkipping.add(title + " seems to hold yes or no (if its 1 is an amount, write 1.00)");
            } else {
                charges.add(column);
            }
        }
        if (!charges.isEmpty()) {
            use(charges);
            NetProfitCheck check = new NetProfitCheck(layout, profitColumn);
            alreadyIncluded =
                    check.isGrossLess(this::cost) || check.manyRowsLoseOnlyTheirCost(this::cost) ? quotedTitles() : "";
            if (!alreadyIncluded.isEmpty() || (!net && check.movesTheBalance())) {
                use(List.of());
            }
        }
    }

    private void use(List<Integer> charges) {
        fees = charges.stream()
                .filter(column -> !layout.name(column).mentions(Topic.SWAP))
                .mapToInt(column -> column)
                .toArray();
        swaps = charges.stream()
                .filter(column -> layout.name(column).mentions(Topic.SWAP))
                .mapToInt(column -> column)
                .toArray();
        all().filter(layout::hasDecimalCommas).forEach(decimalCommas::set);
    }

    /** Returns the quoted titles of the charges that the profits were found to include; empty if there are none. */
    public String alreadyIncluded() {
        return alreadyIncluded;
    }

    /** One number beside a profit is enough, since cancelled orders and comments may fill the rest with text. */
    private boolean holdsCharges(int column, int profitColumn) {
        return (layout.name(column).isCharge(Topic.FEE) || layout.name(column).isCharge(Topic.SWAP))
                && (layout.kind(column) == CellKind.NUMBER
                        || layout.sampleData().stream()
                                .anyMatch(row -> row.amount(column) != null && row.amount(profitColumn) != null));
    }

    /**
     * Returns whether a column has percentages, or fractions that look like rates. There are three signs of a rate: it is
     * as small as 0.0025, it has only a few values, and taking it off would leave no win. Any two of them are enough.
     */
    private boolean holdsRates(int column, int profitColumn) {
        List<ParsedAmount> charged = layout.column(column).amounts().stream()
                .filter(amount -> amount.sign() != 0)
                .toList();
        if (charged.isEmpty()
                || charged.stream().anyMatch(amount -> !amount.unit().isEmpty())) {
            return charged.stream().anyMatch(ParsedAmount::percent);
        }
        boolean decimalComma = layout.hasDecimalCommas(column);
        Set<Double> sizes = charged.stream()
                .map(amount -> Math.abs(amount.value(decimalComma)))
                .collect(Collectors.toSet());
        boolean small = sizes.stream().allMatch(size -> size >= MIN_RATE && size < MAX_RATE);
        boolean repeated = sizes.size() <= Math.min(MAX_DISTINCT_RATES, (charged.size() + 1) / 2);
        boolean ruinous = Collections.max(sizes) < 1 && leavesNoWin(Collections.min(sizes), profitColumn);
        return small
                ? repeated || ruinous
                : repeated
                        && (ruinous
                                || (sizes.size() == 1
                                        && isCommissionRate(charged.get(0).value(decimalComma), profitColumn)));
    }

    /**
     * Returns whether a constant such as 0.05 is a betting exchange's share of each win. That needs a table of bets, in
     * which the largest profit or loss is ten times the smallest and a hundred times the constant.
     */
    private boolean isCommissionRate(double constant, int profitColumn) {
        boolean decimalComma = layout.hasDecimalCommas(profitColumn);
        DoubleSummaryStatistics sizes = layout.column(profitColumn).amounts().stream()
                .mapToDouble(amount -> Math.abs(amount.value(decimalComma)))
                .filter(size -> size > 0)
                .summaryStatistics();
        return layout.firstColumn(name -> name.mentions(Topic.ODDS) || name.mentions(Topic.STAKE)) >= 0
                && constant > 0
                && constant <= MAX_COMMISSION_RATE
                && sizes.getMax() >= Math.max(10 * sizes.getMin(), 100 * constant);
    }

    private boolean leavesNoWin(double fee, int profitColumn) {
        double best = layout.column(profitColumn).amounts().stream()
                .mapToDouble(ParsedAmount::withPoint)
                .max()
                .orElse(0);
        return best > 0 && best < fee;
    }

    /** Returns whether a column has both 0 and 1 and nothing else. A 1 in every row may well be a flat fee. */
    private boolean holdsFlags(int column) {
        return layout.sampleData().stream()
                .filter(row -> row.amount(column) != null)
                .map(row -> row.cell(column))
                .map(cell -> cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell)
                .collect(Collectors.toSet())
                .equals(Set.of("0", "1"));
    }

    /** Says why some columns that are named as charges were not taken for them; empty if none was skipped. */
    public Optional<String> whySkipped() {
        return reasonsForSkipping.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", reasonsForSkipping));
    }

    private IntStream all() {
        return IntStream.concat(IntStream.of(fees), IntStream.of(swaps));
    }

    public boolean isEmpty() {
        return fees.length + swaps.length == 0;
    }

    public String quotedTitles() {
        return MessageText.quoteAll(all().mapToObj(layout::title).toList());
    }

    /** Returns what a row's charges cost together. A fee is a cost whichever its sign, but a swap can be a gain. */
    public double cost(Row row) {
        double cost = 0;
        for (int fee : fees) {
            cost += Math.abs(charge(row, fee).value(decimalCommas.get(fee)));
        }
        for (int swap : swaps) {
            cost -= charge(row, swap).value(decimalCommas.get(swap));
        }
        return cost;
    }

    /** Subtracts the {@link #cost} from a profit exactly. The profit and the result are {@link PackedDecimal}s. */
    public long subtractFrom(long profit, Row row) {
        BigDecimal left = PackedDecimal.unpack(profit);
        for (int i = 0; i < fees.length + swaps.length; i++) {
            boolean isFee = i < fees.length;
            int column = isFee ? fees[i] : swaps[i - fees.length];
            long packed = charge(row, column).exact(decimalCommas.get(column));
            if (packed == PackedDecimal.NONE) {
                return PackedDecimal.NONE;
            }
            BigDecimal charge = PackedDecimal.unpack(packed);
            left = isFee ? left.subtract(charge.abs()) : left.add(charge);
        }
        return PackedDecimal.of(left);
    }

    private ParsedAmount charge(Row row, int column) {
        ParsedAmount amount = row.amount(column);
        if (amount == null && net && (CellText.hasLetter(row.cell(column)) || CellText.hasDigit(row.cell(column)))) {
            throw new UnreadableException(row.place() + ": " + MessageText.quote(row.cell(column)) + " in column "
                    + MessageText.quote(layout.title(column)) + " is not an amount; fix it");
        }
        return amount == null ? ParsedAmount.ZERO : amount;
    }
}
