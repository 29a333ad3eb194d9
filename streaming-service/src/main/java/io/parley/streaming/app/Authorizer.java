package io.parley.streaming.app;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds out what an app may see. Grants are never cached. For the {@link JournalEventLoop} only. */
@Singleton
final class Authorizer {
    private final AccessCache access;
    private final ServiceClient auth;

    Authorizer(AccessCache access, ServiceClients serviceClients) {
        this.access = access;
        this.auth = serviceClients.get(ServiceName.AUTH);
    }

    /** {@code connectedAt} is a logical timestamp from {@link AccessCache#now}. */
    Uni<Authorization> of(String clientId, List<Activity> batch, long connectedAt) {
        return channelsOf(batch, connectedAt)
                .chain(channels -> grantsOf(clientId, grantorsOf(batch, channels))
                        .map(found -> new Authorization(
                                found.app(),
                                channels,
                                found.grants().stream().collect(toMap(AuthApi.AppGrant::userId, grant -> grant)))));
    }

    /** Those of the users who grant the app anything. */
    Uni<Set<Long>> authorizedAmong(String clientId, Set<Long> userIds) {
        return userIds.isEmpty()
                ? Unis.just(Set.of())
                : grantsOf(clientId, userIds)
                        .map(found -> found.grants().stream()
                                .map(AuthApi.AppGrant::userId)
                                .collect(toSet()));
    }

    private Uni<AuthApi.AppGrants> grantsOf(String clientId, Set<Long> userIds) {
        return auth.call(AuthApi.GRANTS, new AuthApi.GrantQuery(clientId, userIds));
    }

    private Uni<Map<Long, ChannelAccess>> channelsOf(List<Activity> batch, long connectedAt) {
        long now = access.now();
        Map<Long, ChannelAccess> found = new HashMap<>();
        // A channel object is shown as it is now, so only the access of now may decide who sees it.
        return Unis.inOrder(batch, activity -> lookUp(activity, activity.showsChannel() ? now : connectedAt, found))
                .replaceWith(found);
    }

    private Uni<Void> lookUp(Activity activity, long since, Map<Long, ChannelAccess> found) {
        if (activity instanceof ChannelActivity changed) {
            // The journal may hear of a version before the service that is asked does.
            access.update(changed.access());
        }
        return activity.channel()
                .map(channel -> access.of(channel.id(), channel.version(), since)
                        .invoke(known -> known.ifPresent(latest -> found.put(channel.id(), latest)))
                        .replaceWithVoid())
                .orElseGet(Unis::done);
    }

    private static Set<Long> grantorsOf(List<Activity> batch, Map<Long, ChannelAccess> channels) {
        Stream<Long> readers = batch.stream()
                .filter(activity -> activity.grantor().isEmpty())
                .flatMap(activity -> activity.channel().map(Activity.InChannel::id).stream())
                .distinct()
                .flatMap(id -> Stream.ofNullable(channels.get(id)))
                .filter(channel -> !channel.openToAllApps())
                .flatMap(channel -> Stream.concat(
                        channel.members().stream(),
                        channel.memberships().usersIn(channel.groupsOfReaders()).boxed()));
        return Stream.concat(readers, batch.stream().flatMap(activity -> activity.grantor().stream()))
                .collect(toSet());
    }
}
