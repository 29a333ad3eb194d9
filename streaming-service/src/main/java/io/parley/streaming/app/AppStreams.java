package io.parley.streaming.app;

import static io.parley.streaming.filter.FilterOwner.underAppLock;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.journal.Journal;
import io.parley.streaming.filter.StreamFilters;
import io.parley.streaming.user.state.StreamLimits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each app's streams. */
@Singleton
final class AppStreams {
    private final AppStreamStore store;
    private final StreamFilters filters;
    private final Journal journal;
    private final int maxPerApp;

    AppStreams(AppStreamStore store, StreamFilters filters, Journal journal, StreamLimits limits) {
        this.store = store;
        this.filters = filters;
        this.journal = journal;
        this.maxPerApp = limits.perApp();
    }

    Uni<List<AppStream>> list(String clientId) {
        return store.allOf(clientId).chain(this::allWithFilters);
    }

    Uni<AppStream> get(String clientId, long id) {
        return store.oneOf(clientId, id).chain(this::withFilter);
    }

    Uni<AppStream> create(String clientId, AppStreamRequest request) {
        AppStreamRow row = new AppStreamRow(clientId, journal.endOffset());
        return underAppLock(
                clientId,
                () -> apply(request, row)
                        .call(() -> store.allOf(clientId).invoke(this::checkRoom))
                        .chain(() -> store.persist(row))
                        .chain(this::withFilter));
    }

    Uni<AppStream> replace(String clientId, long id, AppStreamRequest request) {
        return underAppLock(
                clientId,
                () -> store.oneOf(clientId, id).call(row -> apply(request, row)).chain(this::withFilter));
    }

    Uni<AppStream> delete(String clientId, long id) {
        return underAppLock(
                clientId,
                () -> store.oneOf(clientId, id)
                        .call(() -> store.delete("id", id))
                        .chain(this::withFilter));
    }

    Uni<List<AppStream>> deleteAll(String clientId) {
        return underAppLock(clientId, () -> list(clientId).call(() -> store.delete("clientId", clientId)));
    }

    /** Begins a new epoch, which ends any earlier connection on any replica. */
    Uni<AppStream> takeOver(String clientId, long id, boolean purge) {
        return underAppLock(
                clientId,
                () -> store.oneOf(clientId, id)
                        .invoke(row -> {
                            row.epoch++;
                            if (purge) {
                                row.purge(journal.endOffset());
                            }
                        })
                        .chain(this::withFilter));
    }

    private Uni<?> apply(AppStreamRequest request, AppStreamRow row) {
        return filters.requireAvailable(row.clientId, request.filterId())
                .call(() -> store.allOf(row.clientId).invoke(all -> checkKey(request.checkedKey(), row, all)))
                .invoke(() -> row.replace(request));
    }

    private static void checkKey(@Nullable String key, AppStreamRow row, List<AppStreamRow> all) {
        if (key != null && all.stream().anyMatch(other -> other.id != row.id && key.equals(other.streamKey))) {
            throw ApiException.invalid("key", "is already the key of another of this app's streams");
        }
    }

    private void checkRoom(List<AppStreamRow> held) {
        if (held.size() >= maxPerApp) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("An app may have at most " + maxPerApp + " streams.");
        }
    }

    private Uni<AppStream> withFilter(AppStreamRow row) {
        return allWithFilters(List.of(row)).map(streams -> streams.get(0));
    }

    private Uni<List<AppStream>> allWithFilters(List<AppStreamRow> rows) {
        return filters.withIds(rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.filterId))
                        .toList())
                .map(used -> rows.stream().map(row -> row.toStream(used)).toList());
    }
}
