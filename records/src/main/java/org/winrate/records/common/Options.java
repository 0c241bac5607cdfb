package org.winrate.records.common;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the caller has settled. A null or an empty list leaves it to the reader. */
public record Options(
        @Nullable String column,
        Map<Symbol, List<String>> labels,
        List<Filter> filters,
        @Nullable String groupBy,
        Ordering order,
        @Nullable String sheet,
        @Nullable Charset encoding) {

    public static final Options DEFAULT = new Options(null, Map.of(), List.of(), null, Ordering.AUTO, null, null);

    /** A copy that can be changed. */
    public static final class Draft {
        public final Map<Symbol, List<String>> labels = new EnumMap<>(Symbol.class);
        public final List<Filter> filters = new ArrayList<>();
        public Ordering order = Ordering.AUTO;

        public @Nullable String column;

        public @Nullable String groupBy;

        public @Nullable String sheet;

        public @Nullable Charset encoding;
    }

    public Options changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.labels.putAll(labels);
        draft.filters.addAll(filters);
        draft.order = order;
        draft.column = column;
        draft.groupBy = groupBy;
        draft.sheet = sheet;
        draft.encoding = encoding;
        change.accept(draft);
        return new Options(
                draft.column, draft.labels, draft.filters, draft.groupBy, draft.order, draft.sheet, draft.encoding);
    }

    /** Returns whether the caller asked for all cells to be read as one sequence. */
    public boolean readsAllCells() {
        return "all".equalsIgnoreCase(column);
    }

    /** Returns the names of the columns that the caller spoke of. */
    public List<String> namedColumns() {
        return Stream.concat(
                        Stream.of(column, groupBy).filter(Objects::nonNull),
                        filters.stream().map(Filter::column))
                .toList();
    }
}
