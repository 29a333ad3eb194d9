package io.parley.clients.users;

import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.parley.access.Caller;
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

    private final ServiceClient auth;
    private final UserLookups lookups;
    private final FollowerCache followers;
    private final DeadLetters deadLetters;

    private final RemoteCache<Long, Profile> profiles = new RemoteCache<>(MAX_CACHED, any -> LIFETIME);
    private final RemoteCache<String, MentionedUser> usersByName = new RemoteCache<>(MAX_CACHED, any -> LIFETIME);
    private final RemoteCache<Long, Relations> relations =
            new RemoteCache<>(MAX_CACHED, known -> 1 + known.size() / IDS_PER_ENTRY, any -> LIFETIME);

    private final BatchLoader<Long, Profile> missingProfiles = new BatchLoader<>(this::fetchProfiles);
    private final BatchLoader<String, MentionedUser> missingNames = new BatchLoader<>(this::fetchNamed);
    private final BatchLoader<Long, Relations> missingRelations;

    private long refreshTimer = -1;

    UserDirectory(ServiceClients serviceClients, UserLookups lookups, DeadLetters deadLetters) {
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.lookups = lookups;
        this.followers = new FollowerCache(auth, MAX_CACHED, LIFETIME);
        this.missingRelations = new BatchLoader<>(lookups::fetchRelations);
        this.deadLetters = deadLetters;
    }

    /** Everything needed to show these users to this caller. */
    public Uni<UserViewContext> userViews(Caller viewer, Collection<Long> userIds) {
        Uni<Relations> viewerRelations = relationsOf(viewer).chain(known -> followers.complete(known, userIds));
        return Unis.both(profiles(userIds), viewerRelations, UserViewContext::new);
    }

    /** The same for each of many viewers. */
    public Uni<Map<Long, UserViewContext>> userViewsFor(Set<Long> viewerIds, Set<Long> userIds) {
        Uni<Map<Long, Relations>> viewerRelations =
                relationsOf(viewerIds).chain(known -> followers.complete(known, userIds));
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
                .flatMap(viewer -> followers.completeIfCached(viewer, authorId))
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
                : lookups.resolve(List.of(user)).map(named -> named.idOf(user));
        return found.map(id -> id.orElseThrow(() -> ApiException.notFound("user")));
    }

    public Uni<Map<Long, Profile>> profiles(Collection<Long> userIds) {
        // An erased user's messages have no author, and asking for one would miss the cache every time.
        return profiles.getAll(
                userIds.stream().filter(id -> id != Relations.NO_USER.userId()).toList(), missingProfiles::load);
    }

    /** Takes and gives usernames and logins in lower case, leaving out those of nobody who exists for the viewer. */
    public Uni<Map<String, MentionedUser>> named(Caller viewer, Set<String> names) {
        return names.isEmpty()
                ? Unis.just(Map.of())
                : usersByName.getAll(names, missingNames::load).chain(found -> visibleTo(viewer, found));
    }

    public Uni<Relations> relationsOf(Caller caller) {
        return caller.userId()
                .map(id -> relations.get(id, () -> missingRelations.loadExisting(id)))
                .orElseGet(() -> Unis.just(Relations.NO_USER));
    }

    public Uni<Map<Long, Relations>> relationsOf(Collection<Long> userIds) {
        return relations.getAll(userIds, missingRelations::load);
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

    private Uni<Map<String, MentionedUser>> visibleTo(Caller viewer, Map<String, MentionedUser> users) {
        return lookups.visibleTo(
                        viewer, users.values().stream().map(MentionedUser::id).toList())
                .map(visible -> Map.copyOf(Maps.filterValues(users, user -> visible.contains(user.id()))));
    }

    private Uni<Void> refresh() {
        return relations
                .refresh(REFRESH_AGE, old -> lookups.fetchRelations(Set.copyOf(old.keySet())))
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
            followers.evict(change.userId(), change.targetId());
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
}
