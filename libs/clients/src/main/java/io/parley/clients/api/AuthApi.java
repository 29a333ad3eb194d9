package io.parley.clients.api;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.file.Rendition;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import io.parley.api.request.UserRef;
import io.parley.api.user.Follow;
import io.parley.api.user.Picture;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.text.MentionedUser;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code auth} answers for other services. */
public final class AuthApi {
    /** Exchanges a Bearer token, or none, for the internal token that services accept. */
    public static final InternalEndpoint<Credential, InternalToken> INTERNAL_TOKEN =
            new InternalEndpoint<>("/internal/passes", Credential.class, InternalToken.class, Repeat.SAFE);

    /** The same for a signature, whose nonce works once, or a password, of which Keycloak counts each try. */
    public static final InternalEndpoint<Credential, InternalToken> SIGN_IN =
            new InternalEndpoint<>(INTERNAL_TOKEN.path(), Credential.class, InternalToken.class, Repeat.NEVER);

    /** Unknown and deleted users are left out. */
    public static final InternalEndpoint<ProfileQuery, Profiles> PROFILES =
            new InternalEndpoint<>("/internal/profiles", ProfileQuery.class, Profiles.class, Repeat.SAFE);

    /** Finds users for an ACL, asking Keycloak about names never seen before. Unknown and deleted users are left out. */
    public static final InternalEndpoint<UserRefs, Handles> HANDLES =
            new InternalEndpoint<>("/internal/handles", UserRefs.class, Handles.class, Repeat.SAFE);

    /** One answer for each id asked. */
    public static final InternalEndpoint<UserIds, RelationsList> RELATIONS =
            new InternalEndpoint<>("/internal/relations", UserIds.class, RelationsList.class, Repeat.SAFE);

    /** Those of the users who have granted the app the scope {@code messages}. */
    public static final InternalEndpoint<GrantQuery, UserIds> GRANTORS =
            new InternalEndpoint<>("/internal/grantors", GrantQuery.class, UserIds.class, Repeat.SAFE);

    /** What the users grant the app now, and since when. Those who grant it nothing are left out. */
    public static final InternalEndpoint<GrantQuery, AppGrants> GRANTS =
            new InternalEndpoint<>("/internal/grants", GrantQuery.class, AppGrants.class, Repeat.SAFE);

    /** Who mutes or blocks each of the users, a page at a time. A user whom nobody does is left out. */
    public static final InternalEndpoint<SilencerQuery, Silencers> SILENCERS =
            new InternalEndpoint<>("/internal/silencers", SilencerQuery.class, Silencers.class, Repeat.SAFE);

    /** Those of the users whose preference, mutes and blocks let the inviter subscribe them to a channel. */
    public static final InternalEndpoint<Invitation, UserIds> INVITEES =
            new InternalEndpoint<>("/internal/invitees", Invitation.class, UserIds.class, Repeat.SAFE);

    /** A new internal token for a token that a long-lived stream was opened with. It is refused once the token no longer works. */
    public static final InternalEndpoint<TokenId, Renewal> RENEW =
            new InternalEndpoint<>("/internal/passes/renew", TokenId.class, Renewal.class, Repeat.SAFE);

    /** Those of the tokens that still work. {@link #RENEW} says what is wrong with another. */
    public static final InternalEndpoint<TokenIds, WorkingTokens> WORKING =
            new InternalEndpoint<>("/internal/passes/working", TokenIds.class, WorkingTokens.class, Repeat.SAFE);

    /** The internal tokens that can be used for longer without a new signature: those of tokens that still work and never expire. */
    public static final InternalEndpoint<TokenIds, InternalTokens> EXTEND =
            new InternalEndpoint<>("/internal/passes/extend", TokenIds.class, InternalTokens.class, Repeat.SAFE);

    /** Those of the users who follow the target, for one who has more followers than their relations list. */
    public static final InternalEndpoint<FollowerQuery, UserIds> FOLLOWERS =
            new InternalEndpoint<>("/internal/followers", FollowerQuery.class, UserIds.class, Repeat.SAFE);

    /** Replicates a follow before its Kafka event arrives. An earlier position changes nothing. */
    public static final InternalEndpoint<Follow, InternalEndpoint.Done> REPLICATE_FOLLOW =
            new InternalEndpoint<>("/internal/follows/learn", Follow.class, InternalEndpoint.Done.class, Repeat.SAFE);

    /** Makes an image a user's avatar or cover, unless they have a later one. */
    public static final InternalEndpoint<NewPicture, Profile> SET_PICTURE =
            new InternalEndpoint<>("/internal/pictures", NewPicture.class, Profile.class, Repeat.SAFE);

    /** A 404 unless the app is registered and enabled. */
    public static final InternalEndpoint<ClientId, Source> APP =
            new InternalEndpoint<>("/internal/apps", ClientId.class, Source.class, Repeat.SAFE);

    /** An internal token for an action, with those of its scopes that the user still grants its app. A 401 if they grant none. */
    public static final InternalEndpoint<Delegation, InternalToken> DELEGATE =
            new InternalEndpoint<>("/internal/passes/delegate", Delegation.class, InternalToken.class, Repeat.SAFE);

    /** Called as a user or an app: whether Keycloak gives them the role {@code integration-admin} now. */
    public static final InternalEndpoint<InternalEndpoint.Done, Answer> IS_ADMIN =
            new InternalEndpoint<>("/internal/admins/me", InternalEndpoint.Done.class, Answer.class, Repeat.SAFE);

    /** Those of the users who exist for a viewer, when workspaces are on. */
    public static final InternalEndpoint<VisibilityQuery, UserIds> VISIBLE =
            new InternalEndpoint<>("/internal/visible-users", VisibilityQuery.class, UserIds.class, Repeat.SAFE);

    /** The users whose username, or a word of whose name, starts so. */
    public static final InternalEndpoint<NamePrefix, UserIds> NAMED_LIKE =
            new InternalEndpoint<>("/internal/users-named-like", NamePrefix.class, UserIds.class, Repeat.SAFE);

    /** The next thousand accounts, by id. */
    public static final InternalEndpoint<AfterId, UserIds> ACCOUNTS =
            new InternalEndpoint<>("/internal/accounts", AfterId.class, UserIds.class, Repeat.SAFE);

    private AuthApi() {}

    public record Answer(boolean yes) {}

    /** A user, with an empty client id, or an app, with the user id 0. */
    public record Viewer(long userId, String clientId) {
        public static Viewer of(Caller.Identified caller) {
            return caller instanceof Caller.User user
                    ? new Viewer(user.id(), "")
                    : new Viewer(0, caller.source().clientId());
        }
    }

    public record VisibilityQuery(Viewer viewer, Set<Long> userIds) {}

    public record NamePrefix(String prefix, @Nullable Set<Long> among) {}

    public record AfterId(long id) {}

    public record Delegation(long userId, String clientId, Set<Scope> scopes) {
        /** What the user is told once the app's grant has gone. */
        public static final String WITHDRAWN = "The app that made this action no longer has a token of yours.";
    }

    public record FollowerQuery(long targetId, Set<Long> userIds) {}

    /** With no size, it stands for the default. */
    public record NewPicture(long userId, Picture picture, long id, Rendition.@Nullable ImageInfo size) {}

    public record TokenId(String tokenId) {}

    public record TokenIds(Set<String> tokenIds) {}

    /** Only a Keycloak JWT expires. */
    public record WorkingToken(String tokenId, @Nullable Instant expiresAt) {}

    public record WorkingTokens(List<WorkingToken> tokens) {}

    public record InternalTokens(List<InternalToken> passes) {}

    public record Renewal(
            String jwt, String clientId, @Nullable Instant tokenExpiresAt) {
        @Override
        public String toString() {
            return "Renewal[" + clientId + "]";
        }
    }

    public record ClientId(String clientId) {}

    /** HTTP Basic's pair. The secret is a password or an API token. */
    public record Login(String username, String secret) {
        /** The app that a password signs in to. */
        public static final String CLIENT_ID = "parley-basic";

        @Override
        public String toString() {
            return "Login[hidden]";
        }
    }

    /** It has at most one of its parts. */
    public record Credential(
            @Nullable String bearerToken,
            @Nullable Login login,
            @Nullable SignedRequest signed) {
        public static final Credential NONE = new Credential(null, null, null);

        public static Credential bearer(Optional<String> token) {
            return new Credential(token.orElse(null), null, null);
        }

        public InternalEndpoint<Credential, InternalToken> endpoint() {
            return login == null && signed == null ? INTERNAL_TOKEN : SIGN_IN;
        }

        @Override
        public String toString() {
            return "Credential[hidden]";
        }
    }

    /**
     * The signed token, and what the gateway needs to know of it.
     *
     * @param reusableSeconds how long the gateway may go on using it
     * @param tokenId absent, like the client id, for an anonymous caller
     */
    public record InternalToken(
            String jwt,
            int reusableSeconds,
            @Nullable String tokenId,
            @Nullable String clientId,
            @Nullable Long userId,
            Set<Scope> scopes) {
        /** A session's id is its parent's and more, so that the two share a rate limit. */
        public static final String SESSION_MARK = "~";

        @Override
        public String toString() {
            return "InternalToken[" + tokenId + "]";
        }
    }

    public record ProfileQuery(Set<Long> ids, Set<String> usernames) {}

    /** The map has those of the names that are a login and nobody's username. An older replica sends none. */
    public record Profiles(List<Profile> profiles, @Nullable Map<String, Long> idsByLogin) {
        public Map<String, MentionedUser> byName() {
            Map<Long, MentionedUser> byId = new HashMap<>();
            profiles.forEach(user -> byId.put(user.id(), new MentionedUser(user.id(), user.username())));
            Map<String, MentionedUser> byName = new HashMap<>();
            if (idsByLogin != null) {
                idsByLogin.forEach((login, id) -> byName.computeIfAbsent(login, any -> byId.get(id)));
            }
            byId.values().forEach(user -> byName.put(user.username(), user));
            return byName;
        }
    }

    /** With {@code knownOnly}, names never seen before are left out, and Keycloak is not asked. */
    public record UserRefs(Set<UserRef> users, boolean knownOnly) {}

    /** The login is present only if the user was asked for by it. */
    public record Handle(long id, String username, @Nullable String login) {
        public Handle(long id, String username) {
            this(id, username, null);
        }

        public Stream<String> names() {
            return login == null ? Stream.of(username) : Stream.of(username, login);
        }
    }

    public record Handles(List<Handle> handles) {}

    public record UserIds(Set<Long> userIds) {}

    public record RelationsList(List<Relations> relations) {}

    public record GrantQuery(String clientId, Set<Long> userIds) {}

    public record AppGrants(Source app, List<AppGrant> grants) {}

    /**
     * Its times are finer than the API shows, so that they can be compared with an event's.
     *
     * @param messagesSince since when it has included {@code messages} without a break; absent if it does not now
     */
    public record AppGrant(
            long userId,
            Set<Scope> scopes,
            @JsonSerialize(using = ToStringSerializer.class) Instant since,

            @JsonSerialize(using = ToStringSerializer.class) @Nullable
            Instant messagesSince) {
        public boolean heldAt(Instant time) {
            return !since.isAfter(time);
        }

        public boolean heldMessagesAt(Instant time) {
            return messagesSince != null && !messagesSince.isAfter(time);
        }
    }

    public record Silence(long targetId, long userId) {}

    public record SilencerQuery(Set<Long> userIds, @Nullable Silence after) {}

    /** If there may be more, {@code last} is what to ask after. */
    public record Silencers(
            Map<Long, Set<Long>> byTarget, @Nullable Silence last) {}

    public record Invitation(long inviterId, Set<Long> userIds) {}
}
