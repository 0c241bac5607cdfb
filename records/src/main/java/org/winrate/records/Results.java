package org.winrate.records;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.remark.Remark;
import org.winrate.records.trial.ParsedRecord;
import org.winrate.records.trial.RowAuditLog;

/** A record that has been read and checked. It can be replayed any number of times, and must be closed. */
public final class Results implements Closeable {
    /** Receives the results, from the first trial to the last. */
    @FunctionalInterface
    public interface Visitor {
        /** Receives one result and the index of its group, which is 0 if the record is not grouped. */
        void accept(int group, Result result);
    }

    private final ParsedRecord record;

    Results(ParsedRecord record) {
        this.record = record;
    }

    /** Passes every result to the visitor, from the first trial to the last. */
    public void forEach(Visitor visitor) throws IOException {
        record.replay(Results::result, Result[]::new, visitor::accept);
    }

    /** Passes every trial to the consumer, with its amount and date, in the same order as {@link #forEach}. */
    public void forEachTrial(Consumer<Trial> consumer) throws IOException {
        record.replayWithDetails(
                (group, meaning, amount, date) -> consumer.accept(new Trial(group, result(meaning), amount, date)));
    }

    /**
     * Returns whether the trials have amounts. Either every trial has one, or none has.
     *
     * <p>They do if the outcomes were read from profits, if a column of profits agrees in sign with the labels, or if
     * the reader was given {@linkplain RecordReader#withOdds odds}.
     */
    public boolean hasAmounts() {
        return record.hasAmounts();
    }

    /**
     * Returns why the trials have no amounts, or nothing if they have. The text is worded to follow a colon. If the
     * cause is a warning, it is among the {@link #remarks()} too.
     */
    public Optional<Remark> whyNoAmounts() {
        return hasAmounts() ? Optional.empty() : Optional.of(record.whyNoAmounts());
    }

    /** Returns whether the amounts seem so roughly rounded that their sum may be far off. A remark then warns of it. */
    public boolean amountsAreCoarse() {
        return record.amountsAreCoarse;
    }

    /**
     * Returns whether the file shows fees or open losses that are not in the amounts, and that come to a tenth or more of
     * their total. A remark then warns of them.
     */
    public boolean amountsLeaveOutLosses() {
        return record.amountsLeaveOutLosses;
    }

    /** Returns what the amounts are measured in. It means nothing for a record without amounts. */
    public AmountUnit amountUnit() {
        if (!record.longestOddsByGroup().isEmpty()) {
            return AmountUnit.STAKES;
        }
        return record.amountsArePercent() ? AmountUnit.PERCENT : AmountUnit.MONEY;
    }

    /**
     * Returns the most that any bet of 1 would have won, counting the lost bets too. It is empty unless the amounts come
     * from odds.
     */
    public Optional<BigDecimal> longestOdds() {
        return record.longestOddsByGroup().stream()
                .max(Comparator.naturalOrder())
                .filter(odds -> odds.signum() > 0);
    }

    /** Returns the {@link #longestOdds()} among the bets of one group. The index is 0 if the record is not grouped. */
    public Optional<BigDecimal> longestOdds(int group) {
        List<BigDecimal> byGroup = record.longestOddsByGroup();
        return byGroup.isEmpty()
                ? Optional.empty()
                : Optional.of(byGroup.get(group)).filter(odds -> odds.signum() > 0);
    }

    /**
     * Returns whether the trials have dates. Either every trial has one, or none has: the dates are not kept if some are
     * missing, or if it is unclear whether the day or the month comes first.
     */
    public boolean hasDates() {
        return record.hasDates();
    }

    /** Converts a symbol whose meaning has been settled. An unsettled one reaches here only if no trial has it. */
    static Result result(OutcomeSymbol meaning) {
        return meaning == OutcomeSymbol.WIN ? Result.WIN : meaning == OutcomeSymbol.LOSS ? Result.LOSS : Result.TIE;
    }

    /**
     * Returns the runs, if each row of the table held the counts of a whole run. Such a record has no single results.
     * For any other record the list is empty.
     */
    public List<RunCounts> runs() {
        return record.runs().stream()
                .map(run -> new RunCounts(run.name(), run.wins(), run.losses(), run.ties()))
                .toList();
    }

    /**
     * Returns each trial in order. The rows that were left out are among them, or after them if the trials were sorted.
     * The list is empty unless the reader was made {@linkplain RecordReader#withEntries with entries}.
     */
    public List<Entry> entries() {
        return record.loggedRows().stream().map(this::entry).toList();
    }

    private Entry entry(RowAuditLog.LoggedRow row) {
        boolean leftOut = !row.reason().isEmpty();
        return new Entry(
                row.number(),
                row.value(),
                Optional.ofNullable(row.symbol()).map(record::meaning).map(Results::result),
                leftOut || groups().isEmpty() ? Optional.empty() : Optional.of(groups().get(row.group())),
                leftOut ? Optional.of(row.reason()) : Optional.empty());
    }

    /** Returns the groups' names by index; an empty list if the record is not grouped. */
    public List<String> groups() {
        return record.groups();
    }

    /**
     * Returns the title of a column that seems to name the arms of an experiment, if their rows were read as one record.
     * One of the {@link #remarks()} then warns of it.
     */
    public Optional<String> pooledArmColumn() {
        return record.pooledArmColumn;
    }

    /**
     * If the outcomes are yes and no, and no labels were given, returns the title of another column that may name the arms of an experiment: one
     * with two values, or whose name or labels say so. A column that a setting names is not returned.
     */
    public Optional<String> possibleArmColumn() {
        return record.possibleArmColumn.get();
    }

    /** Returns the median profit of the first 4,096 wins, if the outcomes were read from a column of profits. */
    public Optional<BigDecimal> typicalWin() {
        return record.typicalWin();
    }

    /** Returns the median size of the losses, in the same way as {@link #typicalWin()}. It is positive. */
    public Optional<BigDecimal> typicalLoss() {
        return record.typicalLoss();
    }

    /** Returns sentences that say what was read: the column, the labels, the order, and the rows left out and why. */
    public List<String> notes() {
        return remarks().stream().map(Remark::toString).toList();
    }

    /** Returns the {@link #notes()} as values, which also say whether each one is a warning. */
    public List<Remark> remarks() {
        return record.remarks();
    }

    @Override
    public void close() throws IOException {
        record.close();
    }
}
