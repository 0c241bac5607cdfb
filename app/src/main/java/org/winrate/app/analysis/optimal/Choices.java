package org.winrate.app.analysis.optimal;

import java.util.List;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.optimal.Choice;

/** The table and the fields that every choice among prices shares. */
final class Choices {
    private Choices() {}

    static <T> Choice<T> best(List<Choice<T>> choices) {
        return choices.stream().filter(Choice::best).findAny().orElseThrow();
    }

    static <T> Table table(Table.Columns<Choice<T>> own) {
        return own.column("Price", choice -> Figures.significant(choice.price(), 10))
                .column("Value", choice -> value(choice.value()))
                .column("Best", choice -> choice.best() ? "yes" : "")
                .build();
    }

    static <T> Rows<Choice<T>> fields(Rows<Choice<T>> own, String method) {
        return own.field("price", Choice::price)
                .field("value", Choice::value)
                .field("best", Choice::best)
                .field("method", choice -> method);
    }

    static String value(double value) {
        return Figures.significant(value, 6);
    }

    static List<String> notes(List<? extends Choice<?>> choices, String meaning) {
        boolean vanishing = choices.stream().anyMatch(choice -> choice.value() < 1e-280 * choice.price());
        return List.of(
                meaning + (vanishing ? " A value of 0 is impossible to earn, or under 1e-280 of its price." : ""));
    }
}
