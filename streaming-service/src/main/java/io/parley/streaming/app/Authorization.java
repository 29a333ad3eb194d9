package io.parley.streaming.app;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.clients.api.AuthApi;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** What one app may see of one batch. A grant counts only if it holds now, and has held since the event. */
record Authorization(Source app, Map<Long, ChannelAccess> channels, Map<Long, AuthApi.AppGrant> grants) {
    boolean seesChannel(long channelId, Instant time) {
        ChannelAccess channel = channels.get(channelId);
        return channel != null
                && (channel.openToAllApps() || grants.values().stream().anyMatch(grant -> opens(grant, channel, time)));
    }

    /** Whether it sees what this user keeps to themselves about a channel. */
    boolean seesUserInChannel(long userId, long channelId, Instant time) {
        ChannelAccess channel = channels.get(channelId);
        AuthApi.AppGrant grant = grants.get(userId);
        if (channel == null || grant == null) {
            return false;
        }
        return opens(grant, channel, time)
                || (channel.openToAllUsers()
                        && channel.existsFor(userId)
                        && seesUser(userId, Scope.PUBLIC_MESSAGES, time));
    }

    boolean seesUser(long userId, Instant time) {
        return grantAt(userId, time).isPresent();
    }

    boolean seesUser(long userId, Scope scope, Instant time) {
        return grantAt(userId, time)
                .filter(grant -> grant.scopes().contains(scope))
                .isPresent();
    }

    private Optional<AuthApi.AppGrant> grantAt(long userId, Instant time) {
        return Optional.ofNullable(grants.get(userId)).filter(grant -> grant.heldAt(time));
    }

    private static boolean opens(AuthApi.AppGrant grant, ChannelAccess channel, Instant time) {
        return grant.heldMessagesAt(time) && channel.roleOf(grant.userId()).includes(Role.READER);
    }
}
