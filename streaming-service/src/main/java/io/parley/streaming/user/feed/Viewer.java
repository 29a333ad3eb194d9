package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.clients.AsUser;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.streaming.user.state.StreamOptions;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The person at the other end of one socket, and what has to be remembered of them between frames. */
public final class Viewer {
    /** Well within an internal token's life. */
    private static final Duration TOKEN_REUSE = Duration.ofMinutes(3);

    private record InternalToken(AsUser api, Instant reusableUntil) {}

    private final Caller.User user;
    private final StreamOptions options;
    private final long connectedAt;
    private final ServiceClients serviceClients;
    private final Clock clock;
    private final Set<Long> accessLossNotified = new HashSet<>();
    private final @Nullable Instant tokenExpiresAt;
    private @Nullable InternalToken internalToken;

    /** {@code connectedAt} is a logical timestamp from {@link AccessCache#now}. */
    public Viewer(
            Caller.User user,
            StreamOptions options,
            long connectedAt,
            @Nullable Instant tokenExpiresAt,
            ServiceClients serviceClients,
            Clock clock) {
        this.user = user;
        this.options = options;
        this.connectedAt = connectedAt;
        this.tokenExpiresAt = tokenExpiresAt;
        this.serviceClients = serviceClients;
        this.clock = clock;
    }

    public Caller.User user() {
        return user;
    }

    public StreamOptions options() {
        return options;
    }

    long connectedAt() {
        return connectedAt;
    }

    boolean reads(Optional<ChannelAccess> channel) {
        return channel.filter(access -> access.roleOf(user, Set.of()).includes(Role.READER))
                .isPresent();
    }

    /** Gives whether the viewer has just lost the channel, and has yet to be told. */
    boolean shouldNotifyAccessLost(long channelId, boolean reads) {
        if (reads) {
            accessLossNotified.remove(channelId);
            return false;
        }
        return accessLossNotified.add(channelId);
    }

    /** Someone who subscribes has seen a page since, so a further loss is news to them. */
    public void subscribedTo(long channelId) {
        accessLossNotified.remove(channelId);
    }

    public boolean tokenHasExpired() {
        return tokenExpiresAt != null && tokenExpiresAt.isBefore(clock.instant());
    }

    /** Fails with a 401 once the token no longer works. */
    public Uni<Void> checkToken() {
        return renewInternalToken().replaceWithVoid();
    }

    /** The data of a public route, asked for as the viewer, so that a frame can show no more than a fetch would. */
    Uni<JsonNode> fetch(ServiceName service, String pathAndQuery) {
        return api().chain(api -> api.get(service, pathAndQuery + options.asQuery(), JsonNode.class))
                .map(reply -> reply.path("data"));
    }

    /** Signing an internal token is expensive, and most streams never need one. */
    Uni<AsUser> api() {
        return internalToken == null || internalToken.reusableUntil().isBefore(clock.instant())
                ? renewInternalToken()
                : Unis.just(internalToken.api());
    }

    private Uni<AsUser> renewInternalToken() {
        return serviceClients
                .get(ServiceName.AUTH)
                .call(AuthApi.RENEW, new AuthApi.TokenId(user.tokenId()))
                .map(renewed -> new AsUser(serviceClients, renewed.jwt()))
                .invoke(api ->
                        internalToken = new InternalToken(api, clock.instant().plus(TOKEN_REUSE)));
    }
}
