package io.parley.channels.inbox;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Scope;
import io.parley.channels.peer.MessagesPeer;
import io.parley.channels.subscription.SubscriptionQueries;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Works an inbox out afresh each time, so a message writes nothing per subscriber. */
@Singleton
class Inboxes {
    private final SubscriptionQueries subscriptions;
    private final MessagesPeer messages;

    Inboxes(SubscriptionQueries subscriptions, MessagesPeer messages) {
        this.subscriptions = subscriptions;
        this.messages = messages;
    }

    /**
     * A conversation may start between reading the subscriptions and reading their heads, and then lie behind another
     * channel's newer message. A reader who follows {@code since_id} would never see it, so the subscriptions are read again.
     */
    Uni<Inbox> whole(Call call) {
        return entries(call, 0, any -> true)
                .chain(entries -> withHeads(call, entries)
                        .chain(inbox -> latecomersTo(call, entries).map(inbox::joinedBy)));
    }

    Uni<Inbox> ofType(Call call, String type) {
        return entries(call, 0, entry -> entry.channelType().equals(type)).chain(entries -> withHeads(call, entries));
    }

    private Uni<Inbox> latecomersTo(Call call, List<InboxEntry> earlier) {
        Set<Long> known = earlier.stream().map(InboxEntry::channelId).collect(toSet());
        long newest = earlier.isEmpty() ? 0 : earlier.get(0).subscription().position();
        return entries(call, newest, entry -> !known.contains(entry.channelId()))
                .chain(entries -> withHeads(call, entries));
    }

    private Uni<List<InboxEntry>> entries(Call call, long after, Predicate<InboxEntry> wanted) {
        return subscriptions
                .inboxOf(call.caller().requireUser(Scope.PUBLIC_MESSAGES), after)
                .map(entries -> entries.stream().filter(wanted).toList());
    }

    private Uni<Inbox> withHeads(Call call, List<InboxEntry> entries) {
        return messages.heads(call, entries.stream().map(InboxEntry::channelId).toList())
                .map(heads -> Inbox.of(entries, heads));
    }
}
