package io.parley.auth;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ways to run one step for each of many items. */
public final class Steps {
    private static final int AT_ONCE = 4;

    private Steps() {}

    /** A few at a time, so not for steps that use the database. The results are in no order. */
    public static <T, R> Uni<List<R>> sideBySide(Collection<T> items, Function<T, Uni<List<R>>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUni(step::apply)
                .merge(AT_ONCE)
                .collect()
                .<List<R>>in(ArrayList::new, List::addAll);
    }

    public static <T> Uni<Void> oneByOne(Collection<T> items, Function<T, Uni<?>> step) {
        return Multi.createFrom().iterable(items).call(step).onItem().ignoreAsUni();
    }

    public static <T> List<List<T>> batches(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(from + size, all.size())))
                .toList();
    }
}
