package io.parley.streaming.filter;

import static java.util.stream.Collectors.toMap;

import io.parley.errors.Problem;
import io.parley.persistence.Transaction;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps filters. Deleting one hides it from its owner, and leaves it in force on the streams that use it. */
@Singleton
public final class StreamFilters {
    private final FilterStore store;
    private final Limits limits;

    StreamFilters(FilterStore store, Limits limits) {
        this.store = store;
        this.limits = limits;
    }

    /** For streams, so deleted filters are found too. */
    public Uni<Map<Long, StreamFilter>> withIds(Collection<Long> ids) {
        return ids.isEmpty()
                ? Unis.just(Map.of())
                : store.withIds(ids).map(rows -> rows.stream().collect(toMap(row -> row.id, FilterRow::toFilter)));
    }

    /** Whether a stream of the app's may take up this filter. Within the app's lock. */
    public Uni<Boolean> isAvailable(String clientId, long id) {
        return store.existsInApp(clientId, id);
    }

    Uni<List<StreamFilter>> list(FilterOwner owner) {
        return store.allOf(owner)
                .map(rows -> rows.stream().map(FilterRow::toFilter).toList());
    }

    Uni<StreamFilter> get(FilterOwner owner, long id) {
        return store.oneOf(owner, id).map(FilterRow::toFilter);
    }

    Uni<StreamFilter> create(FilterOwner owner, FilterRequest request) {
        FilterRow row = new FilterRow(owner, request, limits.filterClauses());
        return underLock(
                        owner,
                        () -> store.countOf(owner).invoke(this::checkRoom).chain(() -> store.persist(row)))
                .map(FilterRow::toFilter);
    }

    Uni<StreamFilter> replace(FilterOwner owner, long id, FilterRequest request) {
        return underLock(
                        owner, () -> store.oneOf(owner, id).invoke(row -> row.replace(request, limits.filterClauses())))
                .map(FilterRow::toFilter);
    }

    Uni<StreamFilter> delete(FilterOwner owner, long id) {
        return underLock(owner, () -> store.oneOf(owner, id).map(FilterRow::delete));
    }

    Uni<List<StreamFilter>> deleteAll(FilterOwner owner) {
        return underLock(
                owner,
                () -> store.allOf(owner)
                        .map(rows -> rows.stream().map(FilterRow::delete).toList()));
    }

    private void checkRoom(long held) {
        if (held >= limits.filtersPerOwner()) {
            throw Problem.LIMIT_EXCEEDED.because("You may have at most " + limits.filtersPerOwner() + " filters.");
        }
    }

    private static <T> Uni<T> underLock(FilterOwner owner, Supplier<Uni<T>> work) {
        return Transaction.run(FilterOwner.lockOfApp(owner.clientId()), transaction -> work.get());
    }
}
