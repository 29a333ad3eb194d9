package io.parley.testing.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.UserRef;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.clients.api.AuthApi;
import io.parley.testing.User;
import io.parley.text.Entities;
import io.parley.text.RichText;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code auth}, with the users that tests have made. It publishes no events, and services cache relations, so
 * a test sets a mute or a block before the user's first read.
 */
public final class AuthStandIn {
    private record Pair(long userId, long targetId) {}

    private static final AtomicLong LAST_ID = new AtomicLong(1_000);
    private static final Map<Long, Profile> BY_ID = new ConcurrentHashMap<>();
    private static final Map<String, Profile> BY_NAME = new ConcurrentHashMap<>();
    private static final Set<Pair> MUTES = ConcurrentHashMap.newKeySet();
    private static final Set<Pair> BLOCKS = ConcurrentHashMap.newKeySet();

    private AuthStandIn() {}

    /** Users who are only ever named, and so need no token. Gives their ids. */
    public static List<Long> crowd(int size) {
        return Stream.generate(AuthStandIn::register)
                .limit(size)
                .map(Profile::id)
                .toList();
    }

    public static void mute(User user, User target) {
        MUTES.add(new Pair(idOf(user.name()), idOf(target.name())));
    }

    public static void block(User user, User target) {
        BLOCKS.add(new Pair(idOf(user.name()), idOf(target.name())));
    }

    static Profile register() {
        Profile profile = blankProfile(LAST_ID.incrementAndGet());
        BY_ID.put(profile.id(), profile);
        BY_NAME.put(profile.username(), profile);
        return profile;
    }

    static long idOf(String username) {
        return requireNonNull(BY_NAME.get(username)).id();
    }

    static void addAnswers(StandInServer server) {
        server.answer(AuthApi.PROFILES, AuthStandIn::profiles);
        server.answer(AuthApi.HANDLES, AuthStandIn::handles);
        server.answer(
                AuthApi.RELATIONS,
                asked -> new AuthApi.RelationsList(
                        asked.userIds().stream().map(AuthStandIn::relationsOf).toList()));
        server.answer(AuthApi.INVITEES, invitation -> new AuthApi.UserIds(invitation.userIds()));
        server.answer(AuthApi.SET_PICTURE, picture -> requireNonNull(BY_ID.get(picture.userId())));
        server.answer(AuthApi.REPLICATE_FOLLOW, follow -> new InternalEndpoint.Done());
        server.answer(
                AuthApi.RENEW, token -> new AuthApi.Renewal(TokenSigner.ofApp(token.tokenId()), token.tokenId(), null));
    }

    private static AuthApi.Profiles profiles(AuthApi.ProfileQuery asked) {
        return new AuthApi.Profiles(
                Stream.concat(
                                asked.ids().stream().flatMap(id -> Stream.ofNullable(BY_ID.get(id))),
                                asked.usernames().stream().flatMap(name -> Stream.ofNullable(BY_NAME.get(name))))
                        .toList(),
                Map.of());
    }

    private static AuthApi.Handles handles(AuthApi.UserRefs asked) {
        return new AuthApi.Handles(asked.users().stream()
                .flatMap(user -> Stream.ofNullable(find(user)))
                .map(profile -> new AuthApi.Handle(profile.id(), profile.username()))
                .toList());
    }

    private static @Nullable Profile find(UserRef user) {
        return user instanceof UserRef.ById byId
                ? BY_ID.get(byId.id())
                : BY_NAME.get(((UserRef.ByName) user).username());
    }

    private static Relations relationsOf(long userId) {
        Set<Long> blockedBy = BLOCKS.stream()
                .filter(block -> block.targetId() == userId)
                .map(Pair::userId)
                .collect(toSet());
        return new Relations(
                userId, targetsOf(userId, MUTES), targetsOf(userId, BLOCKS), blockedBy, Set.of(), Set.of(), false);
    }

    private static Set<Long> targetsOf(long userId, Set<Pair> pairs) {
        return pairs.stream()
                .filter(pair -> pair.userId() == userId)
                .map(Pair::targetId)
                .collect(toSet());
    }

    private static Profile blankProfile(long id) {
        String name = "user" + id;
        Profile.Image image = new Profile.Image("https://example.com/image", 1, 1, true);
        return new Profile(
                id,
                name,
                name,
                new RichText("", "", Entities.NONE),
                "UTC",
                "en_US",
                "human",
                Instant.EPOCH,
                image,
                image,
                new Profile.Counts(0, 0, 0, 0),
                "https://example.com/" + name,
                List.of(),
                Profile.AutoSubscribe.EVERYONE);
    }
}
