package io.parley.directory;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.internal.AuthApi;
import io.parley.api.request.UserRef;
import io.parley.api.user.People;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.errors.ApiException;
import io.parley.events.UserEvent;
import io.parley.peers.DeadLetters;
import io.parley.peers.EvictedCache;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Profiles and relations from {@code auth}, fetched in batches and cached until an event says that they changed. */
@Singleton
public final class Directory {
    private static final int MAX_CACHED = 20_000;

    private static final int IDS_PER_ENTRY = 50;

    /** Bounds how stale an entry can get while Kafka is down. */
    private static final Duration LIFETIME = Duration.ofMinutes(1);

    private final Peer auth;
    private final DeadLetters deadLetters;
    private final EvictedCache<Long, Profile> profiles = new EvictedCache<>(MAX_CACHED, any -> LIFETIME);
    private final EvictedCache<String, Long> idsByName = new EvictedCache<>(MAX_CACHED, any -> LIFETIME);
    private final EvictedCache<Long, Relations> relations =
            new EvictedCache<>(MAX_CACHED, known -> 1 + known.size() / IDS_PER_ENTRY, any -> LIFETIME);

    Directory(Peers peers, DeadLetters deadLetters) {
        this.auth = peers.get(Peers.Name.AUTH);
        this.deadLetters = deadLetters;
    }

    /** Everything needed to show these users to this caller. */
    public Uni<People> people(Caller viewer, Collection<Long> userIds) {
        Uni<Relations> stances = relationsOf(viewer)
                .chain(known -> known.hasMoreFollowers() ? withFollowersAmong(userIds, known) : Unis.just(known));
        return Unis.both(profiles(userIds), stances, People::new);
    }

    /** The same for one author, or empty if {@code auth} would have to be asked. */
    public Optional<People> peopleAtHand(long viewerId, long authorId) {
        Optional<Map<Long, Profile>> author = authorId == Relations.NO_USER.userId()
                ? Optional.of(Map.of())
                : profiles.atHand(authorId).map(profile -> Map.of(authorId, profile));
        return relations
                .atHand(viewerId)
                .filter(viewer -> !viewer.hasMoreFollowers())
                .flatMap(viewer -> author.map(known -> new People(known, viewer)));
    }

    /** The id of the user in a path: {@code me}, an id or {@code @name}. */
    public Uni<Long> idOf(String pathSegment, Caller caller) {
        if (pathSegment.equals("me")) {
            return Unis.just(caller.requireUser().id());
        }
        UserRef user = UserRef.parse(pathSegment).orElseThrow(() -> ApiException.notFound("user"));
        Uni<Optional<Long>> found = user instanceof UserRef.ById byId
                ? profiles(List.of(byId.id()))
                        .map(known -> known.keySet().stream().findFirst())
                : resolve(List.of(user)).map(named -> named.idOf(user));
        return found.map(id -> id.orElseThrow(() -> ApiException.notFound("user")));
    }

    public Uni<Map<Long, Profile>> profiles(Collection<Long> userIds) {
        // An erased user's messages have no author, and asking for one would miss the cache every time.
        return profiles.getAll(
                userIds.stream().filter(id -> id != Relations.NO_USER.userId()).toList(),
                missing -> auth.ask(AuthApi.PROFILES, new AuthApi.ProfileQuery(missing, Set.of()))
                        .map(found -> found.profiles().stream().collect(toMap(Profile::id, profile -> profile))));
    }

    /** Takes and gives names in lower case, leaving out those that nobody has. */
    public Uni<Map<String, Long>> idsOf(Set<String> usernames) {
        return idsByName.getAll(
                usernames,
                missing -> auth.ask(AuthApi.PROFILES, new AuthApi.ProfileQuery(Set.of(), missing))
                        .map(found -> found.profiles().stream()
                                .collect(toMap(user -> Usernames.fold(user.username()), Profile::id))));
    }

    public Uni<Relations> relationsOf(Caller caller) {
        return caller.userId()
                .map(id -> relations.get(id, () -> currentRelationsOf(id)))
                .orElseGet(() -> Unis.just(Relations.NO_USER));
    }

    public Uni<Map<Long, Relations>> relationsOf(Collection<Long> userIds) {
        return relations.getAll(userIds, this::fetchRelations);
    }

    /** Past the cache, for a decision that must not trail a block. */
    public Uni<Relations> currentRelationsOf(long userId) {
        return fetchRelations(Set.of(userId)).map(found -> requireNonNull(found.get(userId)));
    }

    /** Past the cache too: it finds a user whom Keycloak has only just met. */
    public Uni<NamedUsers> resolve(Collection<UserRef> users) {
        if (users.isEmpty()) {
            return Unis.just(new NamedUsers(List.of()));
        }
        return auth.ask(AuthApi.HANDLES, new AuthApi.UserRefs(new HashSet<>(users)))
                .map(found -> new NamedUsers(found.handles()));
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
                : auth.ask(AuthApi.GRANTORS, new AuthApi.GrantQuery(app.source().clientId(), members))
                        .map(AuthApi.UserIds::userIds);
    }

    @Incoming("users")
    void evictChanged(ConsumerRecord<String, byte[]> record) {
        deadLetters.read(record, UserEvent.class, this::evictAll).ifPresent(this::evict);
    }

    private Uni<Relations> withFollowersAmong(Collection<Long> userIds, Relations viewer) {
        return auth.ask(AuthApi.FOLLOWERS, new AuthApi.FollowerQuery(viewer.userId(), Set.copyOf(userIds)))
                .map(found -> viewer.withFollows(viewer.following(), found.userIds()));
    }

    private void evictAll() {
        profiles.evictAll();
        idsByName.evictAll();
        relations.evictAll();
    }

    private void evict(UserEvent event) {
        if (event instanceof UserEvent.RelationChanged change) {
            relations.evict(change.userId());
            relations.evict(change.targetId());
        } else if (event instanceof UserEvent.FollowCopied change) {
            relations.evict(change.userId());
            relations.evict(change.targetId());
        } else if (event instanceof UserEvent.Recounted) {
            profiles.evict(event.userId());
        } else if (!(event instanceof UserEvent.Created)) {
            profiles.evict(event.userId());
            idsByName.evictIf(id -> id == event.userId());
        }
    }

    private Uni<Map<Long, Relations>> fetchRelations(Set<Long> userIds) {
        return auth.ask(AuthApi.RELATIONS, new AuthApi.UserIds(userIds))
                .map(found -> found.relations().stream().collect(toMap(Relations::userId, one -> one)));
    }
}
