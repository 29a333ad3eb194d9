package io.parley.channels.subscription;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.client.MessagesClient;
import io.parley.channels.subscription.SubscriptionChanges.SubscriptionKey;
import io.parley.events.SubscriptionEvent;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** A user's own choices about a channel: subscribing and muting. */
@Singleton
class ChannelPreferences {
    private final ReadableChannels channels;
    private final SubscriptionWriter writer;
    private final SubscriptionResumer resumer;
    private final MessagesClient messages;

    ChannelPreferences(
            ReadableChannels channels,
            SubscriptionWriter writer,
            SubscriptionResumer resumer,
            MessagesClient messages) {
        this.channels = channels;
        this.writer = writer;
        this.resumer = resumer;
        this.messages = messages;
    }

    Uni<Channel> subscribe(Caller.User user, long id) {
        return channels.one(user, id)
                .chain(seen -> change(user, seen, (changes, channel) -> {
                    channel.requireActive();
                    return changes.subscribe(new SubscriptionKey(id, user.id()));
                }));
    }

    Uni<Channel> unsubscribe(CallContext call, Caller.User user, long id) {
        SubscriptionKey key = new SubscriptionKey(id, user.id());
        return channels.one(user, id)
                .chain(seen -> seen.isPrivateMessage()
                        ? pause(call, user, seen, (changes, position) -> changes.unsubscribeUntil(key, position))
                        : change(
                                user,
                                seen,
                                (changes, channel) ->
                                        changes.unsubscribe(key, channel.isInInboxThroughGroup(user.id()))));
    }

    Uni<Channel> mute(Caller.User user, long id) {
        SubscriptionKey key = new SubscriptionKey(id, user.id());
        return channels.one(user, id)
                .chain(seen -> change(
                        user, seen, (changes, channel) -> changes.mute(key, channel.isInInboxThroughGroup(user.id()))));
    }

    /** Does not subscribe, but lets the next private message do so. */
    Uni<Channel> unmute(CallContext call, Caller.User user, long id) {
        SubscriptionKey key = new SubscriptionKey(id, user.id());
        return channels.one(user, id)
                .chain(seen -> seen.isPrivateMessage()
                        ? pause(call, user, seen, (changes, position) -> changes.unmuteFrom(key, position))
                        : change(
                                user,
                                seen,
                                (changes, channel) -> changes.unmute(key, channel.isInInboxThroughGroup(user.id()))));
    }

    /** Access is checked again under the lock. */
    private Uni<Channel> change(Caller.User user, Channel seen, SubscriptionWriter.Rule rule) {
        return writer.change(user, seen, Set.of(user.id()), (changes, channel) -> {
            channel.require(Role.READER, user);
            return rule.apply(changes, channel);
        });
    }

    private Uni<Channel> pause(
            CallContext call,
            Caller.User user,
            Channel seen,
            BiFunction<SubscriptionChanges, Long, List<SubscriptionEvent>> rule) {
        return positionOf(call, seen.id())
                .chain(position -> change(user, seen, (changes, channel) -> rule.apply(changes, position)))
                .call(() -> resumeIfOvertaken(call, seen.id()));
    }

    /** The event of a message that came just before the pause was stored has found nothing to resume. */
    private Uni<Void> resumeIfOvertaken(CallContext call, long id) {
        return positionOf(call, id)
                .chain(position -> resumer.upTo(id, position))
                .onFailure(Failures::isOutage)
                .recoverWithNull();
    }

    private Uni<Long> positionOf(CallContext call, long id) {
        return messages.heads(call, List.of(id)).map(heads -> heads.of(id).position());
    }
}
