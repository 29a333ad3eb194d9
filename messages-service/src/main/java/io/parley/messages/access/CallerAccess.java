package io.parley.messages.access;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.api.message.Message;
import io.parley.errors.ApiException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One caller's access to some channels. */
public final class CallerAccess {
    private final Caller caller;
    private final Map<Long, ChannelAccess> channels;
    private final Set<Long> grantors;

    CallerAccess(Caller caller, List<ChannelAccess> channels, Set<Long> grantors) {
        this.caller = caller;
        this.channels = channels.stream().collect(toMap(ChannelAccess::id, channel -> channel));
        this.grantors = grantors;
    }

    public boolean reads(long channelId) {
        ChannelAccess channel = channels.get(channelId);
        return channel != null && channel.roleOf(caller, grantors).includes(Role.READER);
    }

    /** An author keeps their own messages after leaving a channel. */
    public boolean reads(Message message) {
        return reads(message.channelId())
                || (caller instanceof Caller.User user
                        && user.id() == message.userId()
                        && channel(message.channelId()).withinScopeOf(user));
    }

    public void requireReader(long channelId) {
        channel(channelId).require(Role.READER, caller, grantors);
    }

    /** Only a reader of the channel learns that a message does not exist. */
    public Message requireMessage(long channelId, Optional<Message> found) {
        Optional<Message> message = found.filter(candidate -> candidate.channelId() == channelId);
        if (message.filter(this::reads).isEmpty()) {
            requireReader(channelId);
        }
        return message.orElseThrow(() -> ApiException.notFound("message"));
    }

    private ChannelAccess channel(long id) {
        return Optional.ofNullable(channels.get(id)).orElseThrow(() -> ApiException.notFound("channel"));
    }
}
