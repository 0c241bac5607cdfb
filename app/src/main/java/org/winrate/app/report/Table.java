package org.winrate.app.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A table for a person.
 *
 * @param header the column titles; empty for a list of facts, each a label and a value
 */
public record Table(List<String> header, List<List<String>> rows) {
    /** Returns how many columns are words, which read best aligned left. A column of labels has no title. */
    public int labelColumns() {
        return header.isEmpty() ? 2 : header.get(0).isEmpty() ? 1 : 0;
    }

    /** Starts a list of facts. */
    public static Facts facts() {
        return new Facts();
    }

    /** Starts a table with a row for each item. */
    public static <T> Columns<T> of(List<T> items) {
        return new Columns<>(items);
    }

    /** Collects labelled values. */
    public static final class Facts {
        private final List<List<String>> rows = new ArrayList<>();

        public Facts add(String label, String value) {
            rows.add(List.of(label, value));
            return this;
        }

        public Table build() {
            return new Table(List.of(), List.copyOf(rows));
        }
    }

    /** Collects columns. Cells are formatted only when they are shown. */
    public static final class Columns<T> {
        private final List<T> items;
        private final List<String> titles = new ArrayList<>();
        private final List<Function<T, String>> cells = new ArrayList<>();

        private Columns(List<T> items) {
            this.items = items;
        }

        public Columns<T> column(String title, Function<T, String> cell) {
            titles.add(title);
            cells.add(cell);
            return this;
        }

        public Columns<T> columnIf(boolean shown, String title, Function<T, String> cell) {
            return shown ? column(title, cell) : this;
        }

        public Table build() {
            return new Table(List.copyOf(titles), new AbstractList<>() {
                @Override
                public List<String> get(int index) {
                    T item = items.get(index);
                    return cells.stream().map(cell -> cell.apply(item)).toList();
                }

                @Override
                public int size() {
                    return items.size();
                }
            });
        }
    }
}
