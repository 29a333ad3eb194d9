package io.parley.streaming.filter;

import static io.parley.streaming.filter.FilterOwner.underAppLock;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps filters. Deleting one hides it from its owner, and leaves it in force on the streams that use it. */
@Singleton
public final class StreamFilters {
    private final FilterStore store;
    private final UserDirectory directory;
    private final Limits limits;

    StreamFilters(FilterStore store, UserDirectory directory, Limits limits) {
        this.store = store;
        this.directory = directory;
        this.limits = limits;
    }

    /** For streams, so deleted filters are found too. */
    public Uni<Map<Long, StreamFilter>> withIds(Collection<Long> ids) {
        return ids.isEmpty()
                ? Unis.just(Map.of())
                : store.withIds(ids).map(rows -> rows.stream().collect(toMap(row -> row.id, FilterRow::toFilter)));
    }

    /** Refuses a filter that a stream of the app's may not use. Within the app's lock. */
    public Uni<?> requireAvailable(String clientId, @Nullable Long id) {
        if (id == null) {
            return Unis.done();
        }
        return store.existsInApp(clientId, id).invoke(exists -> {
            if (!exists) {
                throw ApiException.invalid("filter_id", "must name a filter that was made through this app");
            }
        });
    }

    public Uni<List<FilterView>> viewsOf(CallContext call, Collection<StreamFilter> filters) {
        Set<Long> owners = filters.stream()
                .map(StreamFilter::owner)
                .filter(FilterOwner::isUser)
                .map(FilterOwner::userId)
                .collect(toSet());
        return directory
                .userViews(call.caller(), owners)
                .map(people -> filters.stream()
                        .map(filter -> FilterView.of(filter, people, call.display()))
                        .toList());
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
        return underAppLock(
                        owner.clientId(),
                        () -> store.countOf(owner).invoke(this::checkRoom).chain(() -> store.persist(row)))
                .map(FilterRow::toFilter);
    }

    Uni<StreamFilter> replace(FilterOwner owner, long id, FilterRequest request) {
        return underAppLock(
                        owner.clientId(),
                        () -> store.oneOf(owner, id).invoke(row -> row.replace(request, limits.filterClauses())))
                .map(FilterRow::toFilter);
    }

    Uni<StreamFilter> delete(FilterOwner owner, long id) {
        return underAppLock(owner.clientId(), () -> store.oneOf(owner, id).map(FilterRow::delete));
    }

    Uni<List<StreamFilter>> deleteAll(FilterOwner owner) {
        return underAppLock(
                owner.clientId(),
                () -> store.allOf(owner)
                        .map(rows -> rows.stream().map(FilterRow::delete).toList()));
    }

    private void checkRoom(long held) {
        if (held >= limits.filtersPerOwner()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("You may have at most " + limits.filtersPerOwner() + " filters.");
        }
    }
}
