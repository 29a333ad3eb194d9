package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.api.internal.AuthApi;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.automation.AsUser;
import io.parley.streaming.user.state.Options;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The person at the other end of one socket, and what has to be remembered of them between frames. */
public final class Viewer {
    /** Well within a pass's life. */
    private static final Duration PASS_REUSE = Duration.ofMinutes(3);

    private final Caller.User user;
    private final Options options;
    private final long connectedAt;
    private final Peers peers;
    private final Set<Long> toldOfLosing = new HashSet<>();
    private AuthApi.Renewal pass;
    private Instant passAt = Instant.now();

    /** The moment of connection is {@link KnownAccess}'s. */
    public Viewer(Caller.User user, Options options, long connectedAt, AuthApi.Renewal pass, Peers peers) {
        this.user = user;
        this.options = options;
        this.connectedAt = connectedAt;
        this.pass = pass;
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
        return pass.tokenExpiresAt() != null && pass.tokenExpiresAt().isBefore(Instant.now());
    }

    /** Fails with a 401 once the token no longer works. */
    public Uni<Void> checkToken() {
        return peers.get(Peers.Name.AUTH)
                .ask(AuthApi.RENEW, new AuthApi.TokenId(user.tokenId()))
                .invoke(renewed -> {
                    pass = renewed;
                    passAt = Instant.now();
                })
                .replaceWithVoid();
    }

    /** The data of a public route, asked for as the viewer, so that a frame can show no more than a fetch would. */
    Uni<JsonNode> fetch(Peers.Name service, String pathAndQuery) {
        return api().chain(api -> api.get(service, pathAndQuery + options.asQuery(), JsonNode.class))
                .map(reply -> reply.path("data"));
    }

    Uni<AsUser> api() {
        Uni<Void> fresh = passAt.plus(PASS_REUSE).isBefore(Instant.now()) ? checkToken() : Unis.done();
        return fresh.map(checked -> new AsUser(peers, pass.jwt()));
    }
}
