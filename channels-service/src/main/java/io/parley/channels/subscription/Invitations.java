package io.parley.channels.subscription;

import io.parley.access.Caller;
import io.parley.clients.Peer;
import io.parley.clients.Peers;
import io.parley.clients.api.AuthApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Asks whose preference, mutes and blocks let someone subscribe them. */
@Singleton
public class Invitations {
    private final Peer auth;

    Invitations(Peers peers) {
        auth = peers.get(Peers.Name.AUTH);
    }

    public Uni<Set<Long>> acceptedBy(Set<Long> candidates, Caller.User inviter) {
        return candidates.isEmpty()
                ? Unis.just(Set.of())
                : auth.ask(AuthApi.INVITEES, new AuthApi.Invitation(inviter.id(), candidates))
                        .map(AuthApi.UserIds::userIds);
    }
}
