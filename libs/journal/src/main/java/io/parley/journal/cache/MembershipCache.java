package io.parley.journal.cache;

import static java.util.stream.Collectors.groupingBy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.GroupMembers;
import io.parley.access.Membership;
import io.parley.access.MembershipLog;
import io.parley.access.Memberships;
import io.parley.clients.api.ChannelsApi;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The members of the groups and workspaces whose channels are in use. Each event says how recent they must be from then on,
 * and the next lookup fetches the changes to all of them in one call. For the {@link JournalEventLoop} only.
 */
final class MembershipCache {
    private static final int MAX_CACHED_MEMBERS = 4_000_000;

    /** Lookups that share their calls. One runs at a time, so that no change is applied out of order. */
    private static final class Refresh {
        final Set<Long> groupIds = new HashSet<>();
        final CompletableFuture<Memberships> answer = new CompletableFuture<>();
    }

    private final ServiceLookups lookups;
    private final LongSupplier clock;
    private final Cache<Long, GroupMembers> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, GroupMembers>weigher((id, members) -> 20 + members.size())
            .executor(Runnable::run)
            .build();

    private long version;
    private long requiredVersion;
    private long requiredAt;
    private long refreshedAt = -1;
    private boolean refreshing;
    private @Nullable Refresh next;

    /** The clock is {@link AccessCache#now}. */
    MembershipCache(ServiceLookups lookups, LongSupplier clock) {
        this.lookups = lookups;
        this.clock = clock;
    }

    void require(long atLeast) {
        if (atLeast > Math.max(version, requiredVersion)) {
            requiredVersion = atLeast;
            requiredAt = clock.getAsLong();
        }
    }

    /** For when events were lost. */
    void requireRefresh() {
        requiredAt = clock.getAsLong();
    }

    Optional<Memberships> cached(Set<Long> groupIds, long since) {
        if (refreshedAt < Math.max(since, requiredAt)) {
            return Optional.empty();
        }
        Map<Long, GroupMembers> found = known.getAllPresent(groupIds);
        return found.size() == groupIds.size() ? Optional.of(new Memberships(found)) : Optional.empty();
    }

    Uni<Memberships> of(Set<Long> groupIds, long since) {
        return cached(groupIds, since).map(Unis::just).orElseGet(() -> await(groupIds));
    }

    private Uni<Memberships> await(Set<Long> groupIds) {
        Refresh joined = next == null ? new Refresh() : next;
        next = joined;
        joined.groupIds.addAll(groupIds);
        startNext();
        return Uni.createFrom().completionStage(joined.answer::copy);
    }

    private void startNext() {
        Refresh refresh = next;
        if (refreshing || refresh == null) {
            return;
        }
        refreshing = true;
        next = null;
        fetch(refresh.groupIds)
                .eventually(() -> {
                    refreshing = false;
                })
                .subscribe()
                .with(
                        found -> {
                            refresh.answer.complete(found);
                            startNext();
                        },
                        failure -> {
                            refresh.answer.completeExceptionally(failure);
                            startNext();
                        });
    }

    /** A group that is loaded after the changes is at least as new as they are. */
    private Uni<Memberships> fetch(Set<Long> groupIds) {
        long startedAt = clock.getAsLong();
        Map<Long, GroupMembers> found = new HashMap<>();
        return lookups.membershipChanges(version)
                .invoke(log -> apply(log, startedAt))
                .chain(() -> Unis.inOrder(groupIds, id -> membersOf(id).invoke(members -> found.put(id, members))))
                .replaceWith(new Memberships(found));
    }

    private void apply(MembershipLog log, long startedAt) {
        if (log.after() != version) {
            known.invalidateAll();
        }
        log.changes().stream()
                .collect(groupingBy(Membership::groupId))
                .forEach((group, changes) ->
                        known.asMap().computeIfPresent(group, (same, members) -> members.with(changes)));
        version = log.upTo();
        refreshedAt = startedAt;
    }

    private Uni<GroupMembers> membersOf(long groupId) {
        GroupMembers cached = known.getIfPresent(groupId);
        return cached != null
                ? Unis.just(cached)
                : load(groupId, 0, GroupMembers.NONE).invoke(members -> known.put(groupId, members));
    }

    private Uni<GroupMembers> load(long groupId, long afterUserId, GroupMembers soFar) {
        return lookups.groupMembers(new ChannelsApi.MemberQuery(groupId, afterUserId))
                .chain(page -> page.more()
                        ? load(
                                groupId,
                                page.members().get(page.members().size() - 1).userId(),
                                soFar.with(page.members()))
                        : Unis.just(soFar.with(page.members())));
    }
}
