package org.winrate.records.trial;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Glob;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Layout;
import org.winrate.records.layout.Sides;
import org.winrate.records.remark.Setting;

/** Games between two sides, from one player's point of view. The caller's labels speak for the first side. */
final class ByPlayer implements Scoring {
    private final Layout layout;
    private final Sides sides;
    private final ReadColumn column;
    private final String name;
    private final Predicate<String> player;
    private final Vocabulary vocabulary;

    ByPlayer(Layout layout, Sides sides, int column, String name, Options options) {
        this.layout = layout;
        this.sides = sides;
        this.column = new ReadColumn(layout, column);
        this.name = name;
        this.player = Glob.ofName(name);
        this.vocabulary = new Vocabulary(options);
    }

    @Override
    public int column() {
        return column.index();
    }

    @Override
    public boolean isValid(Row row, @Nullable Amount amount) {
        return winner(row) != null;
    }

    private Sides.@Nullable Winner winner(Row row) {
        String cell = row.cell(column());
        if (!vocabulary.isCustom(cell)) {
            return sides.winner(row, column());
        }
        Symbol symbol = vocabulary.read(cell, row::place);
        return symbol == Symbol.WIN
                ? Sides.Winner.FIRST
                : symbol == Symbol.LOSS ? Sides.Winner.SECOND : Sides.Winner.NEITHER;
    }

    @Override
    public @Nullable String noTrial(Row row) {
        boolean first = player.test(row.cell(sides.first()));
        if (first == player.test(row.cell(sides.second()))) {
            return first ? "with the player on both sides" : "of other players";
        }
        return row.cell(column()).equals("*") && winner(row) == Sides.Winner.UNFINISHED
                ? "of a game that is not over"
                : null;
    }

    @Override
    public Symbol symbol(Row row, @Nullable Amount amount) {
        Sides.Winner winner = winner(row);
        if (winner == null) {
            String cell = row.cell(column());
            throw new Unreadable(
                    row.place() + ": " + Text.quote(cell) + " names neither side; say what it means for "
                            + Text.quote(layout.title(sides.first())) + " with ",
                    Setting.WIN,
                    ", ",
                    Setting.LOSS,
                    " or ",
                    Setting.TIE,
                    column.dropping(cell),
                    ". If the results are this player's own already, leave out ",
                    Setting.PLAYER);
        }
        if (winner == Sides.Winner.NEITHER) {
            return Symbol.TIE;
        }
        return (winner == Sides.Winner.FIRST) == player.test(row.cell(sides.first())) ? Symbol.WIN : Symbol.LOSS;
    }

    @Override
    public void finish(Trials trials) {
        trials.remarks.add(Remarks.note((sides.scores().contains(column())
                        ? "Compared "
                                + Text.quoteAll(sides.scores().stream()
                                        .map(layout::title)
                                        .toList())
                        : "Read column " + column.quoted())
                + " for " + Text.quote(name) + ", on either of the sides "
                + Text.quoteAll(List.of(layout.title(sides.first()), layout.title(sides.second()))) + "."));
    }

    @Override
    public Unreadable nothingRead(String leftOut) {
        List<String> players = sides.players(layout);
        return new Unreadable(
                        "there is no finished game of " + Text.quote(name) + " against another. " + leftOut + " Give ",
                        Setting.PLAYER,
                        " one of " + Text.quoteAll(players))
                .offering(Setting.PLAYER, players);
    }
}
