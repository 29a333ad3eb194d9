package io.parley.messages.access;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserLookups;
import io.parley.messages.access.AccessStore.UserAccess;
import io.parley.messages.access.AccessStore.UserInChannel;
import io.parley.persistence.DatabaseFailures;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Batcher;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what a caller may read. Ask it <em>after</em> reading the messages: if the caller still has access then, nothing
 * that was read can have been written after their removal.
 */
@Singleton
public class ReadAccess {
    private final Pool pool;
    private final AccessStore store;
    private final MembershipQueries memberships;
    private final UserLookups lookups;
    private final Batcher<UserInChannel, Optional<UserAccess>> singleChecks = new Batcher<>(this::loadEach);

    ReadAccess(Pool pool, AccessStore store, MembershipQueries memberships, UserLookups lookups) {
        this.pool = pool;
        this.store = store;
        this.memberships = memberships;
        this.lookups = lookups;
    }

    public Uni<CallerAccess> of(Caller caller, Collection<Long> channelIds) {
        if (caller instanceof Caller.App app) {
            return store.forApp(channelIds).chain(channels -> ofApp(app, channels));
        }
        return ofUser(caller.userId().orElse(Relations.NO_USER.userId()), channelIds)
                .map(found -> new CallerAccess(
                        caller, found.stream().map(UserAccess::channel).toList(), Set.of()));
    }

    public Uni<Void> requireReader(Caller caller, long channelId) {
        return of(caller, List.of(channelId))
                .invoke(callerAccess -> callerAccess.requireReader(channelId))
                .replaceWithVoid();
    }

    Uni<List<UserAccess>> ofUser(long userId, Collection<Long> channelIds) {
        List<UserInChannel> pairs =
                channelIds.stream().map(id -> new UserInChannel(userId, id)).toList();
        return pairs.size() == 1
                ? singleChecks.submit(pairs.get(0)).map(found -> found.stream().toList())
                : store.forReaders(pairs).map(found -> List.copyOf(found.values()));
    }

    private Uni<CallerAccess> ofApp(Caller.App app, List<ChannelAccess> channels) {
        return memberships
                .possibleGrantors(pool, channels)
                .chain(users -> lookups.grantorsAmong(app, users))
                .chain(grantors ->
                        memberships.resolve(pool, channels, grantors).map(all -> new CallerAccess(app, all, grantors)));
    }

    private Uni<List<Optional<UserAccess>>> loadEach(List<UserInChannel> pairs) {
        return store.forReaders(pairs)
                .map(found -> pairs.stream()
                        .map(one -> Optional.ofNullable(found.get(one)))
                        .toList())
                .onFailure()
                .transform(DatabaseFailures::explain);
    }
}
