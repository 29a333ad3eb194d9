package io.parley.clients.users;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.request.UserRef;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.events.UserEvent;
import io.parley.messaging.DeadLetters;
import io.parley.runtime.RemoteCache;
import io.parley.runtime.Unis;
import io.parley.text.MentionedUser;
import io.parley.views.UserViewContext;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Profiles and relations from {@code auth}, fetched in batches and cached until an event says that they changed. */
@Singleton
@IfBuildProperty(name = "parley.user-directory.enabled", stringValue = "true")
public final class UserDirectory {
    private static final int MAX_CACHED = 20_000;

    private static final int IDS_PER_ENTRY = 50;

    /** Bounds how stale an entry can get while Kafka is down. */
    private static final Duration LIFETIME = Duration.ofMinutes(1);

    /** A frame needs its viewer's relations and its author's profile, so those are renewed before they expire. */
    private static final Duration REFRESH_AGE = Duration.ofSeconds(40);

    private static final Duration REFRESH_INTERVAL = Duration.ofSeconds(5);
    private static final int PREFETCHED_PER_CALL = 100;
    private static final Logger LOG = Logger.getLogger(UserDirectory.class);

    private record Follower(long userId, long targetId) {}

    private final ServiceClient auth;
    private final DeadLetters deadLetters;

    /** For users whose relations list only some of their followers. */
    private final RemoteCache<Follower, Boolean> followers = new RemoteCache<>(MAX_CACHED, any -> LIFETIME);

    private final RemoteCache<Long, Profile> profiles = new RemoteCache<>(MAX_CACHED, any -> LIFETIME);
    private final RemoteCache<String, MentionedUser> usersByName = new RemoteCache<>(MAX_CACHED, any -> LIFETIME);
    private final RemoteCache<Long, Relations> relations =
            new RemoteCache<>(MAX_CACHED, known -> 1 + known.size() / IDS_PER_ENTRY, any -> LIFETIME);

    private final BatchLoader<Long, Profile> missingProfiles = new BatchLoader<>(this::fetchProfiles);
    private final BatchLoader<String, MentionedUser> missingNames = new BatchLoader<>(this::fetchNamed);
    private final BatchLoader<Long, Relations> missingRelations = new BatchLoader<>(this::fetchRelations);

    // Writes wait for these, so they do not queue behind a flood of cache misses.
    private final BatchLoader<Long, Relations> currentRelations = new BatchLoader<>(this::fetchRelations);
    private final BatchLoader<UserRef, AuthApi.Handle> knownUsers =
            new BatchLoader<>(users -> fetchHandles(users, true).map(NamedUsers::byRef));

    private long refreshTimer = -1;

    UserDirectory(ServiceClients serviceClients, DeadLetters deadLetters) {
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.deadLetters = deadLetters;
    }

    /** Everything needed to show these users to this caller. */
    public Uni<UserViewContext> userViews(Caller viewer, Collection<Long> userIds) {
        Uni<Relations> viewerRelations = relationsOf(viewer)
                .chain(known -> known.hasMoreFollowers() ? withFollowersAmong(userIds, known) : Unis.just(known));
        return Unis.both(profiles(userIds), viewerRelations, UserViewContext::new);
    }

    /** The same for each of many viewers. */
    public Uni<Map<Long, UserViewContext>> userViewsFor(Set<Long> viewerIds, Set<Long> userIds) {
        Uni<Map<Long, Relations>> viewerRelations =
                relationsOf(viewerIds).chain(known -> withFollowersAmong(userIds, known));
        return Unis.both(
                profiles(userIds),
                viewerRelations,
                (shown, viewers) ->
                        Map.copyOf(Maps.transformValues(viewers, viewer -> new UserViewContext(shown, viewer))));
    }

    /** The same for one author, or empty if {@code auth} would have to be asked. */
    public Optional<UserViewContext> userViewsIfCached(long viewerId, long authorId) {
        Optional<Map<Long, Profile>> author = authorId == Relations.NO_USER.userId()
                ? Optional.of(Map.of())
                : profiles.getIfPresent(authorId).map(profile -> Map.of(authorId, profile));
        return relations
                .getIfPresent(viewerId)
                .flatMap(viewer ->
                        viewer.hasMoreFollowers() ? withFollowerIfCached(authorId, viewer) : Optional.of(viewer))
                .flatMap(viewer -> author.map(known -> new UserViewContext(known, viewer)));
    }

    /** The id of the user in a path: {@code me}, an id or {@code @name}. */
    public Uni<Long> idOf(String pathSegment, Caller caller) {
        if (pathSegment.equals("me")) {
            return Unis.just(caller.requireUser().id());
        }
        UserRef user = UserRef.inPath(pathSegment, caller);
        Uni<Optional<Long>> found = user instanceof UserRef.ById byId
                ? profiles(List.of(byId.id()))
                        .map(known -> known.keySet().stream().findFirst())
                : resolve(List.of(user)).map(named -> named.idOf(user));
        return found.map(id -> id.orElseThrow(() -> ApiException.notFound("user")));
    }

    public Uni<Map<Long, Profile>> profiles(Collection<Long> userIds) {
        // An erased user's messages have no author, and asking for one would miss the cache every time.
        return profiles.getAll(
                userIds.stream().filter(id -> id != Relations.NO_USER.userId()).toList(), missingProfiles::load);
    }

    /** Takes and gives usernames and logins in lower case, leaving out those that nobody has. */
    public Uni<Map<String, MentionedUser>> named(Set<String> names) {
        return usersByName.getAll(names, missingNames::load);
    }

    public Uni<Relations> relationsOf(Caller caller) {
        return caller.userId()
                .map(id -> relations.get(id, () -> loadRelations(id, missingRelations)))
                .orElseGet(() -> Unis.just(Relations.NO_USER));
    }

    public Uni<Map<Long, Relations>> relationsOf(Collection<Long> userIds) {
        return relations.getAll(userIds, missingRelations::load);
    }

    /** Bypasses the cache, for a decision that must see the latest blocks. */
    public Uni<Relations> currentRelationsOf(long userId) {
        return loadRelations(userId, currentRelations);
    }

    /** Also bypasses the cache, so it finds a user who was just created in Keycloak. */
    public Uni<NamedUsers> resolve(Collection<UserRef> users) {
        if (users.isEmpty()) {
            return Unis.just(new NamedUsers(List.of()));
        }
        Set<UserRef> asked = Set.copyOf(users);
        // An older auth rejects a login, which must not fail the others in a batch.
        if (asked.size() > BatchLoader.KEYS_PER_GROUP || asked.stream().anyMatch(UserRef::isOnlyALogin)) {
            return fetchHandles(asked, false);
        }
        // Only a name that auth does not know goes to Keycloak, in a call that nobody else waits for.
        return knownUsers
                .load(asked)
                .chain(known -> asked.stream().allMatch(user -> user instanceof UserRef.ById || known.containsKey(user))
                        ? Unis.just(new NamedUsers(List.copyOf(known.values())))
                        : fetchHandles(asked, false));
    }

    /** For an app token, those members of the channels who granted the app {@code messages}. Never cached. */
    public Uni<Set<Long>> grantorsAmong(Caller caller, Collection<ChannelAccess> channels) {
        if (!(caller instanceof Caller.App app)) {
            return Unis.just(Set.of());
        }
        Set<Long> members = channels.stream()
                .filter(channel -> !channel.openToAllUsers())
                .flatMap(channel -> channel.members().stream())
                .collect(toSet());
        return members.isEmpty()
                ? Unis.just(Set.of())
                : auth.call(
                                AuthApi.GRANTORS,
                                new AuthApi.GrantQuery(app.source().clientId(), members))
                        .map(AuthApi.UserIds::userIds);
    }

    /** Those of the candidates whose preference, mutes and blocks let the inviter subscribe them. Never cached. */
    public Uni<Set<Long>> inviteesAmong(Set<Long> candidates, Caller.User inviter) {
        return candidates.isEmpty()
                ? Unis.just(Set.of())
                : auth.call(AuthApi.INVITEES, new AuthApi.Invitation(inviter.id(), candidates))
                        .map(AuthApi.UserIds::userIds);
    }

    @Incoming("users")
    void evictChanged(ConsumerRecord<String, byte[]> record) {
        deadLetters.read(record, UserEvent.class, this::evictAll).ifPresent(this::evict);
    }

    void startRefreshing(@Observes StartupEvent started, Vertx vertx) {
        refreshTimer = vertx.setPeriodic(
                REFRESH_INTERVAL.toMillis(),
                tick -> refresh()
                        .subscribe()
                        .with(done -> {}, failure -> LOG.debugf("Could not refresh users: %s", failure.getMessage())));
    }

    void stopRefreshing(@Observes ShutdownEvent stopping, Vertx vertx) {
        vertx.cancelTimer(refreshTimer);
    }

    private Uni<Void> refresh() {
        return relations
                .refresh(REFRESH_AGE, old -> fetchRelations(Set.copyOf(old.keySet())))
                .chain(() -> profiles.refresh(REFRESH_AGE, old -> fetchProfiles(Set.copyOf(old.keySet()))))
                .chain(this::prefetchReaders);
    }

    /** Readers are likely to write soon. Prefetching their profiles saves their next message a wait. */
    private Uni<Void> prefetchReaders() {
        List<Long> readers = relations.keys().stream().limit(MAX_CACHED / 2).toList();
        List<Long> missing = readers.stream()
                .filter(id -> profiles.getIfPresent(id).isEmpty())
                .toList();
        return Unis.inOrder(Lists.partition(missing, PREFETCHED_PER_CALL), this::profiles);
    }

    private static Uni<Relations> loadRelations(long userId, BatchLoader<Long, Relations> loader) {
        return loader.load(Set.of(userId)).map(found -> requireNonNull(found.get(userId)));
    }

    private Uni<Map<Long, Relations>> withFollowersAmong(Set<Long> userIds, Map<Long, Relations> viewers) {
        Map<Long, Relations> all = new HashMap<>(viewers);
        return Unis.inOrder(
                        viewers.values().stream()
                                .filter(Relations::hasMoreFollowers)
                                .toList(),
                        viewer -> withFollowersAmong(userIds, viewer).invoke(whole -> all.put(whole.userId(), whole)))
                .replaceWith(all);
    }

    private Uni<Relations> withFollowersAmong(Collection<Long> userIds, Relations viewer) {
        List<Follower> asked = userIds.stream()
                .map(user -> new Follower(user, viewer.userId()))
                .toList();
        return followers
                .getAll(asked, missing -> fetchFollowers(viewer.userId(), missing))
                .map(follows -> follows.keySet().stream()
                        .filter(follows::get)
                        .map(Follower::userId)
                        .collect(toSet()))
                .map(found -> viewer.withFollows(viewer.following(), found));
    }

    private Optional<Relations> withFollowerIfCached(long userId, Relations viewer) {
        return followers
                .getIfPresent(new Follower(userId, viewer.userId()))
                .map(follows -> viewer.withFollows(viewer.following(), follows ? Set.of(userId) : Set.of()));
    }

    private Uni<Map<Follower, Boolean>> fetchFollowers(long targetId, Set<Follower> asked) {
        Set<Long> userIds = asked.stream().map(Follower::userId).collect(toSet());
        return auth.call(AuthApi.FOLLOWERS, new AuthApi.FollowerQuery(targetId, userIds))
                .map(found -> Maps.toMap(asked, one -> found.userIds().contains(one.userId())));
    }

    private void evictAll() {
        profiles.evictAll();
        usersByName.evictAll();
        relations.evictAll();
        followers.evictAll();
    }

    private void evict(UserEvent event) {
        if (event instanceof UserEvent.RelationChanged change) {
            relations.evict(change.userId());
            relations.evict(change.targetId());
        } else if (event instanceof UserEvent.FollowCopied change) {
            followers.evict(new Follower(change.userId(), change.targetId()));
            relations.evict(change.userId());
            relations.evict(change.targetId());
        } else if (event instanceof UserEvent.Recounted) {
            profiles.evict(event.userId());
        } else if (!(event instanceof UserEvent.Created)) {
            profiles.evict(event.userId());
            usersByName.evictIf(user -> user.id() == event.userId());
        }
    }

    private Uni<Map<Long, Profile>> fetchProfiles(Set<Long> userIds) {
        return auth.call(AuthApi.PROFILES, new AuthApi.ProfileQuery(userIds, Set.of()))
                .map(found -> found.profiles().stream().collect(toMap(Profile::id, profile -> profile)));
    }

    private Uni<Map<String, MentionedUser>> fetchNamed(Set<String> names) {
        return auth.call(AuthApi.PROFILES, new AuthApi.ProfileQuery(Set.of(), names))
                .map(AuthApi.Profiles::byName);
    }

    private Uni<NamedUsers> fetchHandles(Set<UserRef> users, boolean knownOnly) {
        return auth.call(AuthApi.HANDLES, new AuthApi.UserRefs(users, knownOnly))
                .map(found -> new NamedUsers(found.handles()));
    }

    private Uni<Map<Long, Relations>> fetchRelations(Set<Long> userIds) {
        return auth.call(AuthApi.RELATIONS, new AuthApi.UserIds(userIds))
                .map(found -> found.relations().stream().collect(toMap(Relations::userId, one -> one)));
    }
}
