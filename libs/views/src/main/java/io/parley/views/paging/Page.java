package io.parley.views.paging;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list, newest first. */
public record Page<T>(List<Item<T>> items, boolean more) {
    public record Item<T>(@JsonUnwrapped T value, long paginationId) {}

    public List<T> values() {
        return items.stream().map(Item::value).toList();
    }

    public <R> Page<R> map(Function<T, R> convert) {
        return mapPresent(value -> Optional.of(convert.apply(value)));
    }

    /** Converts the items, dropping those that have no counterpart. */
    public <R> Page<R> mapPresent(Function<T, Optional<R>> convert) {
        List<Item<R>> converted = new ArrayList<>(items.size());
        for (Item<T> item : items) {
            convert.apply(item.value()).ifPresent(value -> converted.add(new Item<>(value, item.paginationId())));
        }
        return new Page<>(converted, more);
    }

    public @Nullable Long maxId() {
        return items.isEmpty() ? null : items.get(0).paginationId();
    }

    public @Nullable Long minId() {
        return items.isEmpty() ? null : items.get(items.size() - 1).paginationId();
    }
}
