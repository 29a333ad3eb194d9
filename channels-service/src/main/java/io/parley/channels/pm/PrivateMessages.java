package io.parley.channels.pm;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Sets;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.Caller;
import io.parley.access.ChannelTypes;
import io.parley.api.user.Relations;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.NewChannels;
import io.parley.channels.client.MessagesClient;
import io.parley.channels.pm.Conversations.Conversation;
import io.parley.channels.replication.AclReplicator;
import io.parley.channels.subscription.SubscriptionWriter;
import io.parley.clients.ServiceClient;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds or makes the one channel of a set of people, and sends to it. */
@Singleton
class PrivateMessages {
    /** The body goes on to {@code messages-service} as it came. */
    record Letter(
            CallContext call,
            Caller.User sender,
            JsonNode body,
            @Nullable String idempotencyKey) {}

    private final Conversations conversations;
    private final ChannelStore store;
    private final NewChannels newChannels;
    private final SubscriptionWriter subscriptions;
    private final AclReplicator replicator;
    private final MessagesClient messages;
    private final UserLookups lookups;
    private final Destinations destinations;

    PrivateMessages(
            Conversations conversations,
            ChannelStore store,
            NewChannels newChannels,
            SubscriptionWriter subscriptions,
            AclReplicator replicator,
            MessagesClient messages,
            UserLookups lookups,
            Destinations destinations) {
        this.conversations = conversations;
        this.store = store;
        this.newChannels = newChannels;
        this.subscriptions = subscriptions;
        this.replicator = replicator;
        this.messages = messages;
        this.lookups = lookups;
        this.destinations = destinations;
    }

    Uni<ServiceClient.Reply> send(Letter letter) {
        return destinations
                .of(letter.sender(), letter.body())
                .chain(recipients -> conversationWith(letter, recipients))
                .chain(conversation -> prepareAndSend(letter, conversation));
    }

    private Uni<Conversation> conversationWith(Letter letter, Destinations.Recipients recipients) {
        Set<Long> members =
                Sets.union(recipients.userIds(), Set.of(letter.sender().id()));
        return conversations
                .between(letter.sender(), members, recipients.workspace())
                .chain(found -> found.map(Unis::just).orElseGet(() -> open(letter, recipients, members)));
    }

    /** Looks again afterwards, because another member may have opened it at the same moment, and invited others. */
    private Uni<Conversation> open(Letter letter, Destinations.Recipients recipients, Set<Long> members) {
        Acl closed = new Acl(Audience.LISTED, true, Set.of());
        Channel wanted = Channel.blank(
                        ChannelTypes.PRIVATE_MESSAGE, letter.sender().id(), recipients.workspace())
                .withAcls(closed, closed.withUsers(recipients.userIds()), closed);
        return Unis.both(
                        checkMayOpen(letter, members),
                        lookups.inviteesAmong(members, letter.sender()),
                        (checked, invitees) -> invitees)
                .chain(invitees -> newChannels.create(wanted, Optional.empty(), invitees))
                .chain(channel -> replicator.make(channel.access()))
                .chain(() -> conversations.between(letter.sender(), members, recipients.workspace()))
                .map(Optional::orElseThrow);
    }

    /** No channel is made for a message that will be refused. */
    private Uni<Void> checkMayOpen(Letter letter, Set<Long> members) {
        return lookups.currentRelationsOf(letter.sender().id())
                .invoke(relations -> checkNoBlock(relations, members))
                .chain(() -> dryRun(letter, null));
    }

    /** Mostly there is nothing to prepare. A paused subscription resumes by itself once the message is stored. */
    private Uni<ServiceClient.Reply> prepareAndSend(Letter letter, Conversation conversation) {
        long id = conversation.channelId();
        Uni<ServiceClient.Reply> send = messages.send(letter.call(), id, letter.body(), letter.idempotencyKey());
        if (conversation.isReplicated() && conversation.absent().isEmpty()) {
            return send;
        }
        return ensureReplicated(conversation)
                .chain(() -> lookups.inviteesAmong(conversation.absent(), letter.sender()))
                .chain(invitees -> invitees.isEmpty() ? Unis.done() : subscribe(letter, id, invitees))
                .replaceWith(send);
    }

    /** Whoever made the channel a moment ago may not have got that far. */
    private Uni<Void> ensureReplicated(Conversation conversation) {
        return conversation.isReplicated()
                ? Unis.done()
                : store.get(conversation.channelId(), List.of()).chain(channel -> replicator.make(channel.access()));
    }

    /** They must be subscribed before the message is stored, and not for one that will be refused. */
    private Uni<Void> subscribe(Letter letter, long channelId, Set<Long> invitees) {
        return dryRun(letter, channelId)
                .chain(() -> store.get(channelId, List.of()))
                .chain(channel -> subscriptions.invite(letter.sender(), channel, invitees))
                .replaceWithVoid();
    }

    private Uni<Void> dryRun(Letter letter, @Nullable Long channelId) {
        return messages.tryPrivateMessage(letter.call(), channelId, letter.body(), letter.idempotencyKey());
    }

    private static void checkNoBlock(Relations sender, Set<Long> members) {
        if (members.stream().anyMatch(sender::blocksEitherWay)) {
            throw ErrorCode.BLOCKED.exception("A block stands between you and one of the destinations.");
        }
    }
}
