package org.winrate.records.layout;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.cell.WrittenOdds;
import org.winrate.records.format.Row;

/** Judges, from a table's names and sampled rows, which of its columns hold profits and which hold betting odds. */
public final class MoneyColumns {
    /** The share of a column's cells that must fit a pattern for the column to have it. */
    private static final double NEARLY_ALL = 0.8;

    private static final int MIN_ROWS_TO_SEE_ROUNDING = 10;

    private final TableLayout layout;
    private final List<Row> rows;

    public MoneyColumns(TableLayout layout, List<Row> rows) {
        this.layout = layout;
        this.rows = rows;
    }

    /**
     * Returns the columns that are most likely to hold the profits of trials whose outcomes are labels. A net profit is
     * preferred to a gross one, and either to a return in percent or points. Several are returned only if they are
     * equally likely and have different values.
     */
    public List<Integer> profitsBeside(int labelColumn, LabelVocabulary vocabulary) {
        List<Integer> numeric = numericColumns()
                .filter(column -> column != labelColumn && !isRunningTotal(column))
                .boxed()
                .toList();
        Predicate<Integer> agrees = column -> agreesWithLabels(column, labelColumn, vocabulary);
        List<Integer> named = numeric.stream()
                .filter(column -> layout.name(column).role() == Role.PROFIT && !isPercent(column))
                .filter(column -> layout.name(column).saysProfit() || agrees.test(column))
                .toList();
        // A column that is not called a profit has to prove itself by its signs.
        List<Integer> candidates = named.isEmpty()
                ? numeric.stream().filter(this::mayBeGains).filter(agrees).toList()
                : named;
        candidates = preferring(candidates, column -> !isPercent(column));
        candidates = preferring(candidates, column -> layout.name(column).mentions(Topic.NET));
        candidates = preferring(candidates, agrees);
        candidates = preferring(candidates, column -> layout.name(column).saysProfit());
        return candidates.stream().map(this::cells).distinct().count() == 1 ? candidates.subList(0, 1) : candidates;
    }

    private static List<Integer> preferring(List<Integer> columns, Predicate<Integer> preferred) {
        List<Integer> chosen = columns.stream().filter(preferred).toList();
        return chosen.isEmpty() ? columns : chosen;
    }

    private boolean mayBeGains(int column) {
        ColumnName name = layout.name(column);
        boolean fits = name.saysProfit()
                || name.isBalanceChange()
                || (name.role() != Role.OTHER
                        && (name.role() == Role.OUTCOME
                                || name.mentions(Topic.GAIN)
                                || name.mentions(Topic.CASH)
                                || layout.column(column, rows).hasUnit()));
        return fits && layout.column(column, rows).hasNegative();
    }

    /** Returns whether nearly all the wins are positive and nearly all the losses negative. */
    private boolean agreesWithLabels(int column, int labelColumn, LabelVocabulary vocabulary) {
        int decided = 0;
        int agreeing = 0;
        for (Row row : rows) {
            int expected = vocabulary.likelySign(row.cell(labelColumn));
            ParsedAmount amount = row.amount(column);
            decided += expected == 0 ? 0 : 1;
            agreeing += expected != 0 && amount != null && amount.sign() == expected ? 1 : 0;
        }
        return agreeing >= NEARLY_ALL * decided;
    }

    /** Returns whether a column is named as a balance or a running total, or adds up another column. */
    public boolean isRunningTotal(int column) {
        return layout.name(column).isRunningTotal() || numericColumns().anyMatch(other -> addsUp(column, other, rows));
    }

    /** Returns whether one column is a running total of another, reading either down or up the table. */
    static boolean addsUp(int total, int other, List<Row> rows) {
        if (other == total || rows.size() < 4) {
            return false;
        }
        int stepsDown = 0;
        int stepsUp = 0;
        List<Row> firstRows = rows.subList(0, Math.min(rows.size(), 30));
        for (int i = 1; i < firstRows.size(); i++) {
            stepsDown += growsBy(firstRows.get(i - 1), firstRows.get(i), total, other) ? 1 : 0;
            stepsUp += growsBy(firstRows.get(i), firstRows.get(i - 1), total, other) ? 1 : 0;
        }
        return Math.max(stepsDown, stepsUp) >= Math.max(3, 0.8 * (firstRows.size() - 1));
    }

    private static boolean growsBy(Row before, Row after, int total, int other) {
        ParsedAmount start = before.amount(total);
        ParsedAmount end = after.amount(total);
        ParsedAmount step = after.amount(other);
        return start != null && end != null && step != null && start.plus(step).isAbout(end);
    }

    private boolean isPercent(int column) {
        return layout.name(column).mentions(Topic.PERCENT)
                || layout.column(column, rows).hasPercent();
    }

    /**
     * Returns whether the wins in a column are payouts that include the stake. That shows only if the table has the
     * stakes and the odds too: a win is then the stake times the decimal odds.
     */
    public boolean includesStake(int column) {
        OptionalInt stakes = stakeColumn();
        OptionalInt odds = stakes.isEmpty() ? OptionalInt.empty() : oddsColumn();
        if (odds.isEmpty()) {
            return false;
        }
        boolean decimalComma = layout.hasDecimalCommas(column);
        int wins = 0;
        int payouts = 0;
        for (Row row : rows) {
            ParsedAmount amount = row.amount(column);
            ParsedAmount stake = row.amount(stakes.getAsInt());
            WrittenOdds price = WrittenOdds.parse(row.cell(odds.getAsInt()));
            if (amount != null
                    && amount.sign() > 0
                    && stake != null
                    && price != null
                    && price.notation() != WrittenOdds.Notation.DECIMAL_OR_AMERICAN) {
                double staked = Math.abs(stake.value(decimalComma));
                double payout = staked * (1 + price.winnings().doubleValue());
                wins++;
                payouts += Math.abs(amount.value(decimalComma) - payout) < 0.05 * staked ? 1 : 0;
            }
        }
        return wins > 0 && payouts >= NEARLY_ALL * wins;
    }

    /**
     * Returns a column of percentages to read in place of profits that were rounded to a single digit. A backtest of one
     * unit of a currency prints profits such as 0.01 and -0.02, and their sum may then even have the wrong sign.
     */
    public OptionalInt finerThan(int column) {
        int rounded = 0;
        for (ParsedAmount amount : layout.column(column, rows).amounts()) {
            double size = Math.abs(amount.withPoint());
            if (size >= 1 || BigDecimal.valueOf(size).stripTrailingZeros().precision() > 1) {
                return OptionalInt.empty();
            }
            rounded += size > 0 ? 1 : 0;
        }
        if (rounded < MIN_ROWS_TO_SEE_ROUNDING) {
            return OptionalInt.empty();
        }
        return numericColumns()
                .filter(other -> other != column
                        && layout.name(other).saysProfit()
                        && isPercent(other)
                        && !isRunningTotal(other))
                .findFirst();
    }

    /** Returns a column of money that is named as the profit so far of open trades, such as "Unrealized P&amp;L". */
    public OptionalInt unrealizedColumn() {
        return numericColumns()
                .filter(column -> TitleKind.saysUnrealized(layout.name(column).words()) && !isPercent(column))
                .findFirst();
    }

    /**
     * Returns the column that has the profits, in money, in a table of open trades. There is none if the table is a
     * summary with counts of wins and losses, or if several columns are equally likely.
     */
    public OptionalInt openProfitColumn() {
        OptionalInt unrealized = unrealizedColumn();
        if (unrealized.isPresent()) {
            return unrealized;
        }
        List<Integer> named = numericColumns()
                .filter(column -> layout.name(column).role() == Role.PROFIT && !isPercent(column))
                .boxed()
                .toList();
        named = preferring(named, column -> layout.name(column).saysProfit());
        named = preferring(named, column -> layout.name(column).mentions(Topic.NET));
        return named.size() == 1 && RunCountColumns.find(layout).isEmpty()
                ? OptionalInt.of(named.get(0))
                : OptionalInt.empty();
    }

    public boolean hasLayBets() {
        return new LayBets(layout).countIn(rows) > 0;
    }

    private OptionalInt stakeColumn() {
        return numericColumns()
                .filter(column -> layout.name(column).mentions(Topic.STAKE))
                .findFirst();
    }

    /**
     * Returns a column that suggests that the trials were for money. A column called "risk" does not count as one of stakes,
     * since it may hold a score.
     */
    public OptionalInt stakeOrBalanceColumn(int labelColumn, LabelVocabulary vocabulary) {
        return numericColumns()
                .filter(column -> layout.name(column).mentions(Topic.ACCOUNT)
                        ? movesWithLabels(column, labelColumn, vocabulary)
                        : layout.name(column).mentions(Topic.STAKE)
                                && !layout.name(column).words().contains("risk"))
                .findFirst();
    }

    /** The rows may run either way in time, and a row may have the balance from before its trial or from after it. */
    private boolean movesWithLabels(int balances, int labelColumn, LabelVocabulary vocabulary) {
        return IntStream.of(0, 1).anyMatch(labelOffset -> {
            int steps = 0;
            int agreeing = 0;
            for (int i = 0; i + 1 < rows.size(); i++) {
                double change = layout.number(rows.get(i + 1), balances) - layout.number(rows.get(i), balances);
                double gain =
                        change * vocabulary.likelySign(rows.get(i + labelOffset).cell(labelColumn));
                steps += Math.abs(gain) > 0 ? 1 : 0;
                agreeing += gain > 0 ? 1 : 0;
            }
            return steps > 0 && Math.max(agreeing, steps - agreeing) >= NEARLY_ALL * steps;
        });
    }

    /** Returns a column that looks like odds by both its name and its values. Of several, it takes the shortest name. */
    public OptionalInt oddsColumn() {
        return IntStream.range(0, layout.names().size())
                .filter(this::looksLikeOdds)
                .boxed()
                .sorted(Comparator.comparingInt(
                        column -> layout.name(column).words().size()))
                .mapToInt(column -> column)
                .findFirst();
    }

    private boolean looksLikeOdds(int column) {
        boolean surelyNamed = layout.name(column).mentions(Topic.ODDS);
        if (!surelyNamed && !layout.name(column).mentions(Topic.MAYBE_ODDS)) {
            return false;
        }
        List<String> filled =
                cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
        List<WrittenOdds.Notation> notations = filled.stream()
                .map(WrittenOdds::parse)
                .filter(Objects::nonNull)
                .map(WrittenOdds::notation)
                .toList();
        // The price of a share passes for decimal odds, so a name such as "price" needs a second sign of betting.
        boolean isBetting = surelyNamed
                || stakeColumn().isPresent()
                || notations.contains(WrittenOdds.Notation.AMERICAN)
                || notations.contains(WrittenOdds.Notation.FRACTIONAL);
        return isBetting && !filled.isEmpty() && notations.size() >= NEARLY_ALL * filled.size();
    }

    private IntStream numericColumns() {
        return IntStream.range(0, Math.min(layout.width(), 100))
                .filter(column -> layout.kind(column) == CellKind.NUMBER);
    }

    private List<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }
}
