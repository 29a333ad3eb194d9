package io.parley.auth;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Runs one step for each of many items. */
public final class Concurrently {
    private static final int AT_ONCE = 4;

    private Concurrently() {}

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
}
