package io.parley.views.paging;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** The positions strictly between {@code after} and {@code before}. A negative count takes the oldest of them. */
public record Window(long after, long before, int count) {
    /** In a list ordered by rank, the best item has this position and the rest count down from it. */
    public static final int TOP_RANK = 10_000;

    public boolean oldestFirst() {
        return count < 0;
    }

    /** The keyword for the {@code order by} that fetches this window. */
    public String direction() {
        return oldestFirst() ? "asc" : "desc";
    }

    /** How many items to fetch: one past the page, to learn whether there are more. */
    public int fetchLimit() {
        return Math.abs(count) + 1;
    }

    /** Makes the page out of items fetched with this window's bounds, direction and limit. */
    public <T> Page<T> page(List<T> fetched, ToLongFunction<T> position) {
        List<Page.Item<T>> items = fetched.stream()
                .limit(Math.abs(count))
                .map(item -> new Page.Item<>(item, position.applyAsLong(item)))
                .sorted(Comparator.<Page.Item<T>>comparingLong(Page.Item::paginationId)
                        .reversed())
                .toList();
        return new Page<>(items, fetched.size() > items.size());
    }

    /** The same, for items that were fetched with their positions. */
    public <T> Page<T> pageOf(List<Page.Item<T>> fetched) {
        return page(fetched, Page.Item::paginationId).map(Page.Item::value);
    }

    /** Pages a list that is wholly in memory. */
    public <T> Page<T> select(Collection<T> all, ToLongFunction<T> position) {
        Comparator<T> ascending = Comparator.comparingLong(position);
        List<T> fetched = all.stream()
                .filter(item -> position.applyAsLong(item) > after && position.applyAsLong(item) < before)
                .sorted(oldestFirst() ? ascending : ascending.reversed())
                .limit(fetchLimit())
                .toList();
        return page(fetched, position);
    }
}
