package org.winrate.records.trial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Cell;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.ChargeColumns;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Setting;

/** Scores each row by the sign of its profit, either as written or after its fees and swaps. */
final class ProfitScoring extends NumericScoring {
    /** A profit smaller than this may be a zero with a floating-point rounding error. */
    static final double MAX_RESIDUE = 1e-9;

    /** In a text cell, such a profit is taken for zero only if it is this long, as a printed double would be. */
    private static final int MIN_RESIDUE_LENGTH = 14;

    private static final int SIZES_KEPT = 4096;

    private final boolean net;
    private final boolean namedAsNet;
    private final ChargeColumns charges;
    private final @Nullable UnsubtractedCharges unsubtracted;
    private final List<Double> winSizes = new ArrayList<>();
    private final List<Double> lossSizes = new ArrayList<>();
    private long residues;

    ProfitScoring(TableLayout layout, int column, ReaderOptions options) {
        super(layout, column, options);

        this.net = options.net;
        this.namedAsNet = layout.name(column).mentions(ColumnName.Topic.NET);
        this.charges = new ChargeColumns(layout, column, net);
        this.unsubtracted = net || charges.isEmpty() ? null : new UnsubtractedCharges(charges);
        if (net && charges.isEmpty() && charges.alreadyIncluded().isEmpty()) {
            throw new UnreadableException(
                            charges.whySkipped().orElse("no column is named as a fee, a commission or a swap")
                                    + ", so there is nothing for ",
                            Setting.NET,
                            " to take off; leave it out")
                    .fixedBy(new RecordFix.LeaveOut(Setting.NET));
        }
    }

    @Override
    public boolean readsProfits() {
        return true;
    }

    @Override
    double signedValue(Row row, ParsedAmount amount) {
        double gross = amount.value(decimalComma);
        if (amount.sign() != 0 && Math.abs(gross) < MAX_RESIDUE) {
            Cell cell = row.typedCell(column());
            boolean residue = cell.type() == Cell.Type.NUMBER || cell.text().length() >= MIN_RESIDUE_LENGTH;
            residues += residue ? 1 : 0;
            gross = residue ? 0 : amount.sign() * Double.MIN_VALUE;
        }
        if (unsubtracted != null) {
            unsubtracted.add(row, gross);
        }
        double profit = net ? afterCost(gross, charges.cost(row)) : gross;
        if (winSizes.size() + lossSizes.size() < 2 * SIZES_KEPT) {
            keepSize(profit);
        }
        return profit;
    }

    private void keepSize(double profit) {
        List<Double> sizes = profit > 0 ? winSizes : lossSizes;
        if (sizes.size() < SIZES_KEPT && Math.abs(profit) >= MAX_RESIDUE && Double.isFinite(profit)) {
            sizes.add(Math.abs(profit));
        }
    }

    /** Returns the profit after fees and swaps, which is 0 if they cancel it but for a rounding error. */
    static double afterCost(double gross, double cost) {
        return cost != 0 && Math.abs(gross - cost) < MAX_RESIDUE * Math.abs(cost) ? 0 : gross - cost;
    }

    @Override
    String describe() {
        return " as profits" + (net && !charges.isEmpty() ? " after " + charges.quotedTitles() : "")
                + ": above 0 is a win, and 0 a tie"
                + (residues > 0
                        ? "; " + MessageText.count(residues) + " under 1e-9 taken as 0, left over from rounding"
                        : "");
    }

    @Override
    public void finish(ParsedRecord record) {
        super.finish(record);
        record.typicalWin = median(winSizes);
        record.typicalLoss = median(lossSizes);
        record.unsubtractedCharges = unsubtracted;
        charges.whySkipped().ifPresent(why -> record.remarks.add(Remarks.note("Not subtracted: " + why + ".")));
        if (net && !charges.alreadyIncluded().isEmpty()) {
            record.remarks.add(Remarks.warning(
                    "the other figures show that column " + column.quoted() + " is already net of "
                            + charges.alreadyIncluded() + ", so ",
                    Setting.NET,
                    " took nothing off."));
        } else if (net && namedAsNet) {
            record.remarks.add(Remarks.warning(
                    "column " + column.quoted() + " seems to be net already, so ",
                    Setting.NET,
                    " may have taken the fees twice."));
        }
    }

    private static Optional<BigDecimal> median(List<Double> sizes) {
        List<Double> sorted = sizes.stream().sorted().toList();
        return sorted.isEmpty()
                ? Optional.empty()
                : Optional.of(new BigDecimal(
                                sorted.get((sorted.size() - 1) / 2) / 2 + sorted.get(sorted.size() / 2) / 2,
                                new MathContext(8))
                        .stripTrailingZeros());
    }
}
