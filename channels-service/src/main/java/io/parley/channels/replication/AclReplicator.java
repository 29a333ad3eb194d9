package io.parley.channels.replication;

import io.parley.access.ChannelAccess;
import io.parley.channels.channel.ChannelStore;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MessagesApi;
import io.parley.runtime.Batcher;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Gives {@code messages-service} channels' access and notes that it has them, many to a call. */
@Singleton
public class AclReplicator {
    /** A channel that names more users goes by itself, which bounds a call's size. */
    private static final int MAX_USERS_IN_A_BATCH = 200;

    private static final int AT_ONCE = 20;

    private final ServiceClient messages;
    private final AclReplicationStore owed;
    private final ChannelStore channels;
    private final Batcher<ChannelAccess, Boolean> batches = new Batcher<>(this::together);

    AclReplicator(ServiceClients serviceClients, AclReplicationStore owed, ChannelStore channels) {
        this.channels = channels;
        this.messages = serviceClients.get(ServiceName.MESSAGES);
        this.owed = owed;
    }

    public Uni<Void> make(ChannelAccess channel) {
        return usersNamedBy(channel) > MAX_USERS_IN_A_BATCH
                ? alone(channel)
                : batches.submit(channel).chain(made -> made ? Unis.done() : alone(channel));
    }

    /** For those of the channels whose latest version has not been confirmed. */
    public Uni<Void> makeOwed(Collection<Long> channelIds) {
        return owed.owedAmong(channelIds)
                .chain(ids -> Multi.createFrom()
                        .iterable(ids)
                        .onItem()
                        .transformToUni(id -> channels.get(id, List.of()).chain(channel -> make(channel.access())))
                        .merge(AT_ONCE)
                        .onItem()
                        .ignoreAsUni());
    }

    /** After a rejection each goes alone: one may be at fault, or the replica may be of a release that takes no batches. */
    private Uni<List<Boolean>> together(List<ChannelAccess> batch) {
        return messages.call(MessagesApi.REPLICATE_ACCESSES, new MessagesApi.Accesses(batch))
                .chain(() -> confirm(batch))
                .replaceWith(true)
                .onFailure(failure -> !Failures.isOutage(failure))
                .recoverWithItem(false)
                .map(made -> Collections.nCopies(batch.size(), made));
    }

    private Uni<Void> alone(ChannelAccess channel) {
        return messages.call(MessagesApi.REPLICATE_ACCESS, channel).chain(() -> confirm(List.of(channel)));
    }

    /** If its confirmation cannot be noted, a replication is only made once more. */
    private Uni<Void> confirm(List<ChannelAccess> batch) {
        return owed.confirm(batch).onFailure().recoverWithNull();
    }

    private static int usersNamedBy(ChannelAccess channel) {
        return channel.readers().userIds().size()
                + channel.writers().userIds().size()
                + channel.editors().userIds().size();
    }
}
