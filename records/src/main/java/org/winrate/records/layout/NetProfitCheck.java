package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.format.Row;

/** Looks in a table's other figures for signs that its profits already include the charges. */
final class NetProfitCheck {
    private static final int MAX_ROWS = 20;
    private static final int MAX_COLUMNS = 24;
    private static final int MIN_DISTINCT_COSTS = 3;

    /** Fewer rows than this could fit an unknown multiplier by luck. */
    private static final int ROWS_FOR_MULTIPLIER = 4;

    private final TableLayout layout;
    private final int profitColumn;

    NetProfitCheck(TableLayout layout, int profitColumn) {
        this.layout = layout;
        this.profitColumn = profitColumn;
    }

    /** Returns whether the account's balance changes by just the profit from row to row. */
    boolean movesTheBalance() {
        return otherNumbers().anyMatch(column -> layout.name(column).mentions(Topic.ACCOUNT) && growsByProfits(column));
    }

    private boolean growsByProfits(int balance) {
        List<Row> rows =
                layout.sampleData().subList(0, Math.min(layout.sampleData().size(), MAX_ROWS));
        int stepsDown = 0;
        int stepsUp = 0;
        for (int i = 1; i < rows.size(); i++) {
            double change = layout.number(rows.get(i), balance) - layout.number(rows.get(i - 1), balance);
            stepsDown += ParsedAmount.isAbout(layout.number(rows.get(i), profitColumn), change) ? 1 : 0;
            stepsUp += ParsedAmount.isAbout(layout.number(rows.get(i - 1), profitColumn), -change) ? 1 : 0;
        }
        return Math.max(stepsDown, stepsUp) >= Math.max(2, 0.8 * (rows.size() - 1));
    }

    /**
     * Returns whether many of the losses are just their row's cost, as an opening fill's is if profits are net. Small
     * gross losses can equal a fee by chance, so the costs must differ, and no row with a cost may have a profit of 0.
     */
    boolean manyRowsLoseOnlyTheirCost(ToDoubleFunction<Row> cost) {
        List<Double> matchingCosts = new ArrayList<>();
        int losses = 0;
        for (Row row : layout.sampleData()) {
            double profit = layout.number(row, profitColumn);
            if (profit == 0 && cost.applyAsDouble(row) != 0) {
                return false;
            }
            losses += profit < 0 ? 1 : 0;
            if (profit < 0 && profit == -cost.applyAsDouble(row)) {
                matchingCosts.add(-profit);
            }
        }
        return 5 * matchingCosts.size() >= losses && Set.copyOf(matchingCosts).size() >= MIN_DISTINCT_COSTS;
    }

    /**
     * Returns whether each profit is a gross profit less the row's cost. The gross profit may have its own column, or be
     * the difference of two, such as the prices at entry and exit, times the quantity and a contract's multiplier.
     */
    boolean isGrossLess(ToDoubleFunction<Row> cost) {
        List<Row> rows = layout.sampleData().stream()
                .filter(row -> Math.abs(layout.number(row, profitColumn)) > 0 && cost.applyAsDouble(row) != 0)
                .limit(MAX_ROWS)
                .toList();
        double[] costs = rows.stream().mapToDouble(cost).toArray();
        double[] profits = numbers(rows, profitColumn);
        double[] gross = IntStream.range(0, rows.size())
                .mapToDouble(i -> profits[i] + costs[i])
                .toArray();
        List<double[]> terms = new ArrayList<>();
        List<double[]> quantities = new ArrayList<>();
        terms.add(new double[rows.size()]);
        quantities.add(rows.stream().mapToDouble(row -> 1).toArray());
        otherNumbers()
                .filter(column -> !layout.name(column).isCharge(Topic.FEE)
                        && !layout.name(column).isCharge(Topic.SWAP))
                .limit(MAX_COLUMNS)
                .forEach(column ->
                        (layout.name(column).mentions(Topic.QUANTITY) ? quantities : terms).add(numbers(rows, column)));
        for (int first = 0; first < terms.size() && rows.size() >= 2; first++) {
            for (int second = first + 1; second < terms.size(); second++) {
                for (double[] quantity : quantities) {
                    double[] moves = new double[rows.size()];
                    for (int i = 0; i < moves.length; i++) {
                        moves[i] = Math.abs((terms.get(second)[i] - terms.get(first)[i]) * quantity[i]);
                    }
                    if (fits(gross, moves, costs) && !fits(profits, moves, costs)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns whether the profits' sizes are one multiple of the moves, with errors that are small beside the costs. */
    private static boolean fits(double[] profits, double[] moves, double[] costs) {
        int largest = 0;
        boolean movesVary = false;
        for (int i = 0; i < moves.length; i++) {
            largest = moves[i] > moves[largest] ? i : largest;
            movesVary |= !ParsedAmount.isAbout(moves[i], moves[0]);
        }
        double multiplier =
                movesVary && moves.length >= ROWS_FOR_MULTIPLIER ? Math.abs(profits[largest]) / moves[largest] : 1;
        for (int i = 0; i < moves.length; i++) {
            // Written so that a missing number, which is NaN, does not fit.
            if (!(Math.abs(Math.abs(profits[i]) - multiplier * moves[i]) <= 0.1 * Math.abs(costs[i]))) {
                return false;
            }
        }
        return true;
    }

    private IntStream otherNumbers() {
        return IntStream.range(0, layout.width())
                .filter(column -> column != profitColumn && layout.kind(column) == CellKind.NUMBER);
    }

    private double[] numbers(List<Row> rows, int column) {
        return rows.stream().mapToDouble(row -> layout.number(row, column)).toArray();
    }
}
