package io.parley.compat.nativeapi;

import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads back through a native list, for what it cannot do itself: page numbers, and filters of a dialect's own. */
public record Scan<T>(NativeCall list, Class<T> type, Predicate<T> wanted, int skip, int count) {
    /** As deep as Twitter's timelines went. */
    public static final int MAX_ITEMS = 3_200;

    public static <T> Uni<Page<T>> whole(NativeCall list, Class<T> type, Predicate<T> wanted) {
        return first(MAX_ITEMS, list, type, wanted);
    }

    public static <T> Uni<Page<T>> first(int count, NativeCall list, Class<T> type, Predicate<T> wanted) {
        return new Scan<>(list, type, wanted, 0, count).run();
    }

    public Uni<Page<T>> run() {
        return next(
                list,
                Math.min(Math.max(skip + count, PageRequest.DEFAULT_COUNT), PageRequest.MAX_COUNT),
                new ArrayList<>(),
                0);
    }

    private Uni<Page<T>> next(NativeCall from, int size, List<Page.Item<T>> found, int seenBefore) {
        return from.with("count", size).get().map(answer -> answer.page(type)).chain(page -> {
            page.items().stream().filter(item -> wanted.test(item.value())).forEach(found::add);
            int seen = seenBefore + size;
            Long oldest = page.minId();
            if (found.size() >= skip + count || !page.more() || oldest == null || seen >= MAX_ITEMS) {
                return Unis.just(new Page<>(
                        found.stream().skip(skip).limit(count).toList(), page.more() || found.size() > skip + count));
            }
            return next(list.with("before_id", oldest), PageRequest.MAX_COUNT, found, seen);
        });
    }
}
