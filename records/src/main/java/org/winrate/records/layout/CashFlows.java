package org.winrate.records.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.common.WordLists;
import org.winrate.records.format.Row;

/**
 * Recognises the cash paid for buys and received for sells. Read as profits, it would make every buy a loss and every
 * sell a win.
 */
final class CashFlows {
    private static final Set<String> BUY = WordLists.of("rows").list("buy");
    private static final Set<String> SELL = WordLists.of("rows").list("sell");
    private static final double NEARLY_ALL = 0.9;
    private static final int MAX_CODE_LENGTH = 4;

    /** Fewer rows than this can fit a weak pattern by luck. */
    private static final int ENOUGH_ROWS = 6;

    private static final int TWO_ROUND_TRIPS = 4;

    /** An option's price is for one share, and its contract is for this many. */
    private static final int SHARES_IN_CONTRACT = 100;

    private final TableLayout layout;
    private final List<Row> rows;

    CashFlows(TableLayout layout, List<Row> rows) {
        this.layout = layout;
        this.rows = rows;
    }

    static UnreadableException refusal(String title) {
        return new UnreadableException("column " + MessageText.quote(title)
                + " is cash paid and received for buys and sells; export the closed trades with their profits");
    }

    private boolean mayBeCash(int column) {
        ColumnName name = layout.name(column);
        return !name.saysProfit()
                && (name.mentions(Topic.CASH)
                        || (name.mentions(Topic.NET) && rows.size() >= TWO_ROUND_TRIPS)
                        || name.role() == Role.UNKNOWN
                        || name.role() == Role.OTHER
                        || name.words().contains("total"));
    }

    /** Returns whether a column holds such cash. One that is named as a profit never does. */
    boolean areIn(int column) {
        return mayBeCash(column)
                && (isQuantityTimesPrice(column)
                        || textColumns()
                                .anyMatch(sides -> followsSides(column, sides) || followsRoundTrips(column, sides)));
    }

    /**
     * Returns a column of unknown codes that decide the amounts' signs. The codes may mean buy and sell, but they may
     * also mean loss and win, so this is weaker evidence than {@link #areIn} asks for.
     */
    OptionalInt codesBehindSigns(int column) {
        // A short table can fit by luck, so it counts only if the amounts' name suggests cash.
        // With no header it must be longer still, because the codes may be symbols.
        boolean isPatternTelling = layout.name(column).mentions(Topic.CASH)
                || rows.size() > (layout.names().isEmpty() ? TWO_ROUND_TRIPS : 2);
        return textColumns()
                .filter(codes -> mayBeCash(column)
                        && !layout.name(codes).mentions(Topic.SUBJECT)
                        && layout.column(codes, rows).size() >= NEARLY_ALL * rows.size()
                        && layout.column(codes, rows).texts().size() <= Math.max(2, rows.size() / 3)
                        && isPatternTelling
                        && labelsDecideSigns(column, codes))
                .findFirst();
    }

    /** Returns whether some column says that its rows are buys and sells, and none gives the end of a trade. */
    boolean listsBuysAndSells() {
        return textColumns().anyMatch(this::holdsSides)
                && IntStream.range(0, layout.width())
                        .noneMatch(column -> layout.name(column).mentions(Topic.CLOSING)
                                || layout.name(column).mentions(Topic.STATUS));
    }

    /** Returns whether a column gives the side, the quantity or the cash of each fill. */
    boolean describesFills(int column) {
        return holdsSides(column)
                || layout.name(column).mentions(Topic.QUANTITY)
                || (layout.kind(column) == CellKind.NUMBER && areIn(column));
    }

    private boolean holdsSides(int column) {
        return layout.column(column, rows).isMostly(cell -> directionInWords(cell) != 0);
    }

    private IntStream textColumns() {
        return IntStream.range(0, layout.width()).filter(column -> layout.kind(column) == CellKind.TEXT);
    }

    /** Returns whether the amounts' signs merely follow the buys and sells that another column lists. */
    private boolean followsSides(int column, int sides) {
        // Brokers' codes differ, but those for buys start with B and those for sells with S: BOT, BTO, SLD, STC.
        ColumnSample codes = layout.column(sides, rows);
        boolean inCodes = !layout.name(sides).mentions(Topic.SUBJECT)
                && codes.count(cell -> directionOfCode(cell) > 0) > 0
                && codes.count(cell -> directionOfCode(cell) < 0) > 0;
        int flows = 0;
        int likeCash = 0;
        for (Row row : rows) {
            int direction = directionInWords(row.cell(sides));
            int flow = sign(row, column) * (direction == 0 && inCodes ? directionOfCode(row.cell(sides)) : direction);
            flows += Math.abs(flow);
            likeCash += flow > 0 ? 1 : 0;
        }
        // Some brokers give the cost, so that buys are positive.
        boolean likeCosts = likeCash == 0 && flows >= Math.max(ENOUGH_ROWS, inCodes ? NEARLY_ALL * rows.size() : 0);
        return likeCosts || (flows >= 2 && likeCash >= NEARLY_ALL * flows);
    }

    /** Returns 1 for a sale, −1 for a purchase, and 0 if the cell says neither or both. */
    private static int directionInWords(String cell) {
        List<String> words = CellText.words(cell);
        return (Collections.disjoint(words, SELL) ? 0 : 1) - (Collections.disjoint(words, BUY) ? 0 : 1);
    }

    private static int directionOfCode(String cell) {
        char initial = cell.isEmpty() || cell.length() > MAX_CODE_LENGTH ? ' ' : Character.toUpperCase(cell.charAt(0));
        return initial == 'S' ? 1 : initial == 'B' ? -1 : 0;
    }

    /**
     * Recognises buys and sells under any names. Each label then has only one sign, and each symbol has as many
     * payments as receipts, apart from one position that may still be open.
     */
    private boolean followsRoundTrips(int column, int labels) {
        int named = layout.firstColumn(name -> name.mentions(Topic.SYMBOL));
        // If the amounts' name is unknown, the table may be in another language, so any column may hold the symbols.
        IntStream possible =
                named < 0 && layout.name(column).role() == Role.UNKNOWN ? textColumns() : IntStream.of(named);
        return layout.column(labels, rows).texts().size() <= rows.size() / 2
                && possible.anyMatch(
                        symbols -> symbols >= 0 && symbols != labels && balancesBySymbol(column, labels, symbols));
    }

    private boolean balancesBySymbol(int column, int labels, int symbols) {
        Map<String, Integer> balances = new HashMap<>();
        rows.forEach(row -> balances.merge(row.cell(symbols), sign(row, column), Integer::sum));
        return Collections.frequency(balances.values(), 0) >= Math.max(2, balances.size() - 1)
                && labelsDecideSigns(column, labels);
    }

    /** Returns whether the amounts have both signs, but only one sign beside each label. */
    private boolean labelsDecideSigns(int column, int labels) {
        Map<String, Integer> signsByLabel = new HashMap<>();
        for (Row row : rows) {
            int sign = sign(row, column);
            if (sign != 0 && signsByLabel.computeIfAbsent(row.cell(labels), label -> sign) != sign) {
                return false;
            }
        }
        // Labels such as "target" and "stop" have one sign too, but they stand beside real profits.
        return signsByLabel.containsValue(1)
                && signsByLabel.containsValue(-1)
                && signsByLabel.keySet().stream().noneMatch(NonTradeRows::saysHowATradeEnded);
    }

    /** Returns whether nearly every amount is its row's quantity times its price, give or take a small fee. */
    private boolean isQuantityTimesPrice(int column) {
        int quantities = layout.firstColumn(name -> name.mentions(Topic.QUANTITY));
        int prices = layout.firstColumn(name -> name.mentions(Topic.PRICE));
        if (quantities < 0 || prices < 0 || quantities == column || prices == column) {
            return false;
        }
        int priced = 0;
        int fitting = 0;
        for (Row row : rows) {
            double value = Math.abs(layout.number(row, quantities) * layout.number(row, prices));
            double ratio = Math.abs(layout.number(row, column)) / value;
            priced += Double.isFinite(ratio) ? 1 : 0;
            fitting += Math.abs(ratio - 1) < 0.05 || Math.abs(ratio / SHARES_IN_CONTRACT - 1) < 0.05 ? 1 : 0;
        }
        return priced >= 2 && fitting >= NEARLY_ALL * priced;
    }

    private static int sign(Row row, int column) {
        ParsedAmount amount = row.amount(column);
        return amount == null ? 0 : amount.sign();
    }
}
