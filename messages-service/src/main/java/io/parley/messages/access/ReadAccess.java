package io.parley.messages.access;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserLookups;
import io.parley.runtime.Batcher;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Decides what a caller may read. Ask it <em>after</em> reading the messages: if the caller still has access then, nothing
 * that was read can have been written after their removal.
 */
@Singleton
public class ReadAccess {
    private final AccessStore store;
    private final Batcher<AccessStore.UserInChannel, Optional<ChannelAccess>> singleChecks;
    private final UserLookups lookups;

    ReadAccess(AccessStore store, UserLookups lookups) {
        this.store = store;
        this.singleChecks = new Batcher<>(store::forEach);
        this.lookups = lookups;
    }

    public Uni<CallerAccess> of(Caller caller, Collection<Long> channelIds) {
        Uni<List<ChannelAccess>> channels = caller instanceof Caller.App
                ? store.forApp(channelIds)
                : forReader(caller.userId().orElse(Relations.NO_USER.userId()), channelIds);
        return channels.chain(found ->
                lookups.grantorsAmong(caller, found).map(grantors -> new CallerAccess(caller, found, grantors)));
    }

    public Uni<Void> requireReader(Caller caller, long channelId) {
        return of(caller, List.of(channelId))
                .invoke(callerAccess -> callerAccess.requireReader(channelId))
                .replaceWithVoid();
    }

    private Uni<List<ChannelAccess>> forReader(long userId, Collection<Long> channelIds) {
        return channelIds.size() == 1
                ? singleChecks
                        .submit(new AccessStore.UserInChannel(
                                userId, channelIds.iterator().next()))
                        .map(found -> found.stream().toList())
                : store.forReader(userId, channelIds);
    }
}
