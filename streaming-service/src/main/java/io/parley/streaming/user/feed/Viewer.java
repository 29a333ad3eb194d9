package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.api.internal.AuthApi;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.automation.AsUser;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.user.state.Options;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The person at the other end of one socket, and what has to be remembered of them between frames. */
public final class Viewer {
    /** Well within a pass's life. */
    private static final Duration PASS_REUSE = Duration.ofMinutes(3);

    private record Pass(AsUser api, Instant reusableUntil) {}

    private final Caller.User user;
    private final Options options;
    private final long connectedAt;
    private final Peers peers;
    private final Set<Long> toldOfLosing = new HashSet<>();
    private final @Nullable Instant tokenExpiresAt;
    private @Nullable Pass pass;

    /** The moment of connection is {@link KnownAccess}'s. */
    public Viewer(Caller.User user, Options options, long connectedAt, @Nullable Instant tokenExpiresAt, Peers peers) {
        this.user = user;
        this.options = options;
        this.connectedAt = connectedAt;
        this.tokenExpiresAt = tokenExpiresAt;
        this.peers = peers;
    }

    public Caller.User user() {
        return user;
    }

    public Options options() {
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
    boolean noteAccess(long channelId, boolean reads) {
        if (reads) {
            toldOfLosing.remove(channelId);
            return false;
        }
        return toldOfLosing.add(channelId);
    }

    /** Someone who subscribes has seen a page since, so a further loss is news to them. */
    public void subscribedTo(long channelId) {
        toldOfLosing.remove(channelId);
    }

    public boolean tokenHasExpired() {
        return tokenExpiresAt != null && tokenExpiresAt.isBefore(Instant.now());
    }

    /** Fails with a 401 once the token no longer works. */
    public Uni<Void> checkToken() {
        return renewPass().replaceWithVoid();
    }

    /** The data of a public route, asked for as the viewer, so that a frame can show no more than a fetch would. */
    Uni<JsonNode> fetch(Peers.Name service, String pathAndQuery) {
        return api().chain(api -> api.get(service, pathAndQuery + options.asQuery(), JsonNode.class))
                .map(reply -> reply.path("data"));
    }

    /** Signing a pass is dear, and most streams never need one. */
    Uni<AsUser> api() {
        return pass == null || pass.reusableUntil().isBefore(Instant.now()) ? renewPass() : Unis.just(pass.api());
    }

    private Uni<AsUser> renewPass() {
        return peers.get(Peers.Name.AUTH)
                .ask(AuthApi.RENEW, new AuthApi.TokenId(user.tokenId()))
                .map(renewed -> new AsUser(peers, renewed.jwt()))
                .invoke(api -> pass = new Pass(api, Instant.now().plus(PASS_REUSE)));
    }
}
