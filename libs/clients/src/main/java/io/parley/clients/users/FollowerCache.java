package io.parley.clients.users;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.api.AuthApi;
import io.parley.runtime.RemoteCache;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A popular user's relations list only some of their followers. This adds those among the users being shown. */
final class FollowerCache {
    private record Follower(long userId, long targetId) {}

    private final ServiceClient auth;
    private final RemoteCache<Follower, Boolean> followers;

    FollowerCache(ServiceClient auth, int maxCached, Duration lifetime) {
        this.auth = auth;
        this.followers = new RemoteCache<>(maxCached, any -> lifetime);
    }

    Uni<Map<Long, Relations>> complete(Map<Long, Relations> viewers, Set<Long> userIds) {
        Map<Long, Relations> all = new HashMap<>(viewers);
        return Unis.inOrder(
                        viewers.values().stream()
                                .filter(Relations::hasMoreFollowers)
                                .toList(),
                        viewer -> complete(viewer, userIds).invoke(whole -> all.put(whole.userId(), whole)))
                .replaceWith(all);
    }

    Uni<Relations> complete(Relations viewer, Collection<Long> userIds) {
        if (!viewer.hasMoreFollowers()) {
            return Unis.just(viewer);
        }
        List<Follower> asked = userIds.stream()
                .map(user -> new Follower(user, viewer.userId()))
                .toList();
        return followers
                .getAll(asked, missing -> fetch(viewer.userId(), missing))
                .map(follows -> follows.keySet().stream()
                        .filter(follows::get)
                        .map(Follower::userId)
                        .collect(toSet()))
                .map(found -> viewer.withFollows(viewer.following(), found));
    }

    Optional<Relations> completeIfCached(Relations viewer, long userId) {
        if (!viewer.hasMoreFollowers()) {
            return Optional.of(viewer);
        }
        return followers
                .getIfPresent(new Follower(userId, viewer.userId()))
                .map(follows -> viewer.withFollows(viewer.following(), follows ? Set.of(userId) : Set.of()));
    }

    void evict(long userId, long targetId) {
        followers.evict(new Follower(userId, targetId));
    }

    void evictAll() {
        followers.evictAll();
    }

    private Uni<Map<Follower, Boolean>> fetch(long targetId, Set<Follower> asked) {
        Set<Long> userIds = asked.stream().map(Follower::userId).collect(toSet());
        return auth.call(AuthApi.FOLLOWERS, new AuthApi.FollowerQuery(targetId, userIds))
                .map(found -> Maps.toMap(asked, one -> found.userIds().contains(one.userId())));
    }
}
