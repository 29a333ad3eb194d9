package io.parley.channels.inbox;

import io.parley.access.Scope;
import io.parley.channels.peer.MessagesPeer;
import io.parley.channels.subscription.SubscriptionQueries;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

/** Works an inbox out afresh each time, in one query and one call, so a message writes nothing per subscriber. */
@Singleton
class Inboxes {
    private final SubscriptionQueries subscriptions;
    private final MessagesPeer messages;

    Inboxes(SubscriptionQueries subscriptions, MessagesPeer messages) {
        this.subscriptions = subscriptions;
        this.messages = messages;
    }

    Uni<Inbox> whole(Call call) {
        return load(call, any -> true);
    }

    Uni<Inbox> ofType(Call call, String type) {
        return load(call, type::equals);
    }

    private Uni<Inbox> load(Call call, Predicate<String> types) {
        return subscriptions
                .inboxOf(call.caller().requireUser(Scope.PUBLIC_MESSAGES))
                .map(entries -> entries.stream()
                        .filter(entry -> types.test(entry.channelType()))
                        .toList())
                .chain(entries -> messages.heads(
                                call,
                                entries.stream().map(InboxEntry::channelId).toList())
                        .map(heads -> Inbox.of(entries, heads)));
    }
}
