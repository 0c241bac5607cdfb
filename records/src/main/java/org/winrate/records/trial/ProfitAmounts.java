package org.winrate.records.trial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.PackedDecimal;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.format.Row;
import org.winrate.records.layout.ChargeColumns;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * Takes the amounts from a column of profits, which is either the outcome column or a column beside the labels.
 *
 * <p>The amounts are kept only if every trial has one, each agrees in sign with its outcome, and the column as a whole
 * looks like money. Otherwise the record keeps its outcomes and has no amounts; the file is never refused.
 */
@SuppressWarnings("EnumOrdinal") // symbols index a small table, since this runs for every row
final class ProfitAmounts implements AmountSource {
    /** Whole numbers below this, in a column that is not named as a profit, may be the margins of games. */
    private static final double MAX_MARGIN = 100;

    // What a profit can be: negative, zero, positive or missing. The first three are its sign plus one.
    private static final int NEGATIVE = 0;
    private static final int ZERO = 1;
    private static final int POSITIVE = 2;
    private static final int MISSING = 3;

    /** The trials that have one symbol and one sign of profit: how many there are, and the first of them. */
    private static final class SignCount {
        final OutcomeSymbol symbol;
        final int sign;
        final String firstPlace;
        final String firstCell;
        long count;

        SignCount(OutcomeSymbol symbol, int sign, Row first, int column) {
            this.symbol = symbol;
            this.sign = sign;
            this.firstPlace = first.place();
            this.firstCell = first.cell(column);
        }
    }

    private final TableLayout layout;
    private final int column;
    private final String title;
    private final boolean isOutcomeColumn;
    private final boolean decimalComma;
    private final boolean net;
    private final ChargeColumns charges;

    /** Null if there are none, or if the scoring adds them up because this is the outcome column. */
    private final @Nullable UnsubtractedCharges unsubtracted;

    private final @Nullable SignCount[][] countsBySymbolAndSign =
            new SignCount[OutcomeSymbol.values().length][MISSING + 1];

    /** The same counts, in the order of their first rows. */
    private final List<SignCount> countsInOrder = new ArrayList<>();

    /** The currency or unit of the first amount other than 0 that has one. */
    private String unit = "";

    private double total;
    private boolean sawBareNumber;
    private boolean onlyCodes = true;
    private boolean onlyMargins = true;

    /** Describes the first amount whose size cannot be trusted; empty if there is none. */
    private String firstUnusable = "";

    /** Says how the first amount such as 1.250 was read; empty if there is none. */
    private String firstAmbiguous = "";

    /** Describes the first void row that has an amount other than 0; empty if there is none. */
    private String firstVoidAmount = "";

    private long voidAmounts;

    ProfitAmounts(TableLayout layout, int column, boolean isOutcomeColumn, ReaderOptions options) {
        this.layout = layout;
        this.column = column;
        this.title = "column " + MessageText.quote(layout.title(column));
        this.isOutcomeColumn = isOutcomeColumn;
        this.decimalComma = layout.hasDecimalCommas(column);
        this.net = options.net;
        this.charges = new ChargeColumns(layout, column, net);
        this.unsubtracted =
                isOutcomeColumn || charges.isEmpty() ? null : new UnsubtractedCharges(charges, layout.title(column));
    }

    @Override
    public long read(Row row, OutcomeSymbol symbol, @Nullable ParsedAmount outcome) {
        ParsedAmount written = isOutcomeColumn ? outcome : row.amount(column);
        if (written == null) {
            count(symbol, MISSING, row);
            return PackedDecimal.ZERO;
        }
        long profit = written.exact(decimalComma);
        if (net && profit != PackedDecimal.NONE) {
            profit = charges.subtractFrom(profit, row);
        }
        total += net ? PackedDecimal.unpack(profit).doubleValue() : written.value(decimalComma);
        if (unsubtracted != null) {
            unsubtracted.add(row, written.value(decimalComma));
        }
        if (symbol != OutcomeSymbol.WIN && symbol != OutcomeSymbol.LOSS && isRoundingError(profit, written)) {
            profit = PackedDecimal.ZERO;
        }
        if (profit == PackedDecimal.NONE) {
            noteUnusable(row, "is too large or too small");
        } else if (!isOutcomeColumn && (row.isMergedFromAbove(column) || layout.isShifted(row, column))) {
            noteUnusable(
                    row,
                    row.isMergedFromAbove(column)
                            ? "is merged with the row above"
                            : "is in a row with more cells than the header");
        } else if (written.sign() != 0) {
            examine(written, row);
        }
        count(symbol, PackedDecimal.signum(profit) + 1, row);
        return profit;
    }

    /** Takes a row that is left out as void. If it has an amount, the file's own total will differ from ours. */
    void addVoidRow(Row row) {
        ParsedAmount written = row.amount(column);
        if (written != null && written.sign() != 0 && voidAmounts++ == 0) {
            firstVoidAmount = row.place() + " is void, but has " + MessageText.quote(row.cell(column)) + " in " + title;
        }
    }

    private boolean isRoundingError(long profit, ParsedAmount written) {
        double size = Math.abs(written.value(decimalComma));
        double left = profit == PackedDecimal.NONE
                ? size
                : Math.abs(PackedDecimal.unpack(profit).doubleValue());
        return left < ProfitScoring.MAX_RESIDUE * Math.max(1, size);
    }

    private void count(OutcomeSymbol symbol, int sign, Row row) {
        SignCount trials = countsBySymbolAndSign[symbol.ordinal()][sign];
        if (trials == null) {
            trials = new SignCount(symbol, sign, row, column);
            countsBySymbolAndSign[symbol.ordinal()][sign] = trials;
            countsInOrder.add(trials);
        }
        trials.count++;
    }

    /** Notes what an amount other than 0 shows about the column: its unit, and whether it may be a code or a margin. */
    private void examine(ParsedAmount written, Row row) {
        boolean bare = written.unit().isEmpty();
        if (onlyMargins) {
            double size = Math.abs(written.value(decimalComma));
            onlyCodes &= bare && size == 1;
            onlyMargins = bare && size < MAX_MARGIN && size == Math.rint(size);
        }
        if (bare ? !sawBareNumber : !written.unit().equals(unit)) {
            noteNewUnit(written.unit(), row);
        }
        if (written.withPoint() != written.withComma() && firstAmbiguous.isEmpty()) {
            firstAmbiguous = MessageText.quote(row.cell(column)) + " (" + row.place() + ") was read as "
                    + BigDecimal.valueOf(written.value(decimalComma))
                            .stripTrailingZeros()
                            .toPlainString();
        }
    }

    /** A currency may be left off some amounts, but a percent sign may not. "Pip" and "pips" are one unit. */
    private void noteNewUnit(String newUnit, Row row) {
        boolean sameAsBefore = newUnit.startsWith(unit) || unit.startsWith(newUnit);
        sawBareNumber |= newUnit.isEmpty();
        unit = newUnit.isEmpty() ? unit : newUnit;
        if (newUnit.equals("k")) {
            noteUnusable(row, "may be in thousands");
        } else if (!sameAsBefore || (sawBareNumber && unit.equals(ParsedAmount.PERCENT))) {
            noteUnusable(row, "is not in the same unit as those above");
        }
    }

    private void noteUnusable(Row row, String fault) {
        if (firstUnusable.isEmpty()) {
            firstUnusable = row.place() + ": " + MessageText.quote(row.cell(column)) + " in " + title + " " + fault;
        }
    }

    private List<SignCount> disagreeing(ParsedRecord record) {
        return countsInOrder.stream()
                .filter(trials -> !agrees(record.meaning(trials.symbol), trials.sign))
                .toList();
    }

    /** Returns the sum of the profits, or nothing if they are not fit to be the record's amounts. */
    OptionalDouble usableTotal(ParsedRecord record) {
        boolean usable = whyNotMoney().isEmpty()
                && !mayBePayouts(countsInOrder, record)
                && firstUnusable.isEmpty()
                && disagreeing(record).isEmpty();
        return usable ? OptionalDouble.of(total) : OptionalDouble.empty();
    }

    /** Returns the words by which a message names the column. */
    String title() {
        return title;
    }

    @Override
    public void finish(ParsedRecord record) {
        List<SignCount> disagreeing = disagreeing(record);
        Optional<String> notMoney = whyNotMoney();
        if (notMoney.isPresent()) {
            record.whyNoAmounts = Remarks.note(title + " " + notMoney.get() + ".");
            record.remarks.add(Remarks.note("No amounts were kept, since " + title + " " + notMoney.get() + "."));
        } else if (mayBePayouts(countsInOrder, record)) {
            record.warnOfNoAmounts(
                    title
                            + " has no negative amount, so it may hold payouts that include the stake, and the amounts were left out.");
        } else if (!firstUnusable.isEmpty()) {
            record.warnOfNoAmounts(firstUnusable + ", so the amounts were left out.");
        } else if (!disagreeing.isEmpty()) {
            warnOfDisagreement(disagreeing, record);
        } else {
            record.amountSource = this;
            record.amountsArePercent = unit.equals(ParsedAmount.PERCENT)
                    || (unit.isEmpty() && layout.name(column).mentions(Topic.PERCENT));
            record.profitTotal = OptionalDouble.of(total);
            if (unsubtracted != null) {
                record.unsubtractedCharges = unsubtracted;
            }
            describe(record.amountsArePercent).ifPresent(record.remarks::add);
            if (voidAmounts > 0) {
                record.remarks.add(warningOfVoidAmounts());
            }
        }
    }

    private Remark warningOfVoidAmounts() {
        return Remarks.warning(
                firstVoidAmount + moreThatDisagree(voidAmounts - 1)
                        + ". Void rows are not in the total; if their amounts were really won or lost, add ",
                Remarks.mention(Setting.COLUMN, layout.title(column)),
                ".");
    }

    private static String moreThatDisagree(long rows) {
        return rows == 0
                ? ""
                : ", and " + MessageText.count(rows) + (rows == 1 ? " more row disagrees" : " more rows disagree");
    }

    private static boolean agrees(OutcomeSymbol meaning, int sign) {
        return switch (meaning) {
            case WIN -> sign == POSITIVE;
            case LOSS -> sign == NEGATIVE;
            default -> sign == ZERO || sign == MISSING;
        };
    }

    /** Returns words that follow the column's title, if its numbers are probably something other than profits. */
    private Optional<String> whyNotMoney() {
        ColumnName name = layout.name(column);
        if (onlyCodes) {
            return Optional.of("has only 1, 0 and -1, which are taken as codes");
        }
        if (name.saysProfit() || name.isBalanceChange() || !unit.isEmpty()) {
            return Optional.empty();
        }
        boolean namedAsGain = name.role() == Role.PROFIT || name.mentions(Topic.GAIN) || name.mentions(Topic.CASH);
        if (name.role() == Role.OTHER || (onlyMargins && !namedAsGain)) {
            return Optional.of(
                    "is not named as a profit, and its numbers may be scores; if they are profits, call it 'Profit'");
        }
        return Optional.empty();
    }

    /** A column of payouts is never negative: it has 0 or nothing for a lost bet. */
    private boolean mayBePayouts(List<SignCount> counts, ParsedRecord record) {
        if (counts.stream().anyMatch(trials -> trials.sign == NEGATIVE)) {
            return false;
        }
        if (isOutcomeColumn) {
            return !layout.name(column).mentions(Topic.NET_OF_STAKE);
        }
        return counts.stream().anyMatch(trials -> record.meaning(trials.symbol) == OutcomeSymbol.LOSS);
    }

    private void warnOfDisagreement(List<SignCount> disagreeing, ParsedRecord record) {
        SignCount first = disagreeing.get(0);
        long others = disagreeing.stream().mapToLong(trials -> trials.count).sum() - 1;
        String outcome = record.meaning(first.symbol).name().toLowerCase(Locale.ROOT);
        // The profits can stand in for the labels only if no win or loss lacks one.
        boolean profitsAreWhole = disagreeing.stream().noneMatch(trials -> trials.sign == MISSING);
        record.warnOfNoAmounts(
                first.firstPlace + " is a " + outcome + ", but has "
                        + (first.firstCell.isEmpty() ? "nothing" : MessageText.quote(first.firstCell)) + " in " + title
                        + moreThatDisagree(others)
                        + ". The amounts were left out",
                !isOutcomeColumn && profitsAreWhole
                        ? List.of(
                                "; to go by the profits and not the labels, add ",
                                Remarks.mention(Setting.COLUMN, layout.title(column)))
                        : "",
                ".");
    }

    /** Returns a note on the amounts, unless the note on the outcome column has said all that there is to say. */
    private Optional<Remark> describe(boolean percent) {
        boolean markWasGuessed = !firstAmbiguous.isEmpty() && !layout.showsDecimalMark(column);
        if (isOutcomeColumn && !percent && !markWasGuessed) {
            return Optional.empty();
        }
        return Optional.of(Remarks.note("The amounts are the " + (percent ? "percentages" : "profits") + " in " + title
                + (markWasGuessed ? ", where " + firstAmbiguous : "") + "."));
    }

    @Override
    public BigDecimal amount(long stored, OutcomeSymbol meaning) {
        return PackedDecimal.unpack(stored);
    }
}
