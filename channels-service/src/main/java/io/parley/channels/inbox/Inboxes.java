package io.parley.channels.inbox;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Scope;
import io.parley.channels.client.MessagesClient;
import io.parley.channels.listing.ChannelFilter;
import io.parley.channels.subscription.SubscriptionQueries;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.clients.api.MessagesApi;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Works an inbox out afresh each time, so a message writes nothing per subscriber. */
@Singleton
class Inboxes {
    private final SubscriptionQueries subscriptions;
    private final MessagesClient messages;

    Inboxes(SubscriptionQueries subscriptions, MessagesClient messages) {
        this.subscriptions = subscriptions;
        this.messages = messages;
    }

    /**
     * A conversation may start between reading the subscriptions and reading their heads, and then lie behind another
     * channel's newer message. A reader who follows {@code since_id} would never see it, so the subscriptions are read again.
     */
    Uni<Inbox> whole(CallContext call, ChannelFilter filter) {
        Predicate<String> withUnread = type -> Inbox.needsReadState(type, filter);
        return entries(call, 0, any -> true).chain(entries -> placeWithLatecomers(call, entries, withUnread));
    }

    Uni<List<Inbox.Item>> unreadOfType(CallContext call, String type) {
        return ofType(call, type, any -> true).map(inbox -> inbox.unread(type));
    }

    Uni<List<Long>> idsOfType(CallContext call, String type) {
        return ofType(call, type, any -> false).map(Inbox::channelIds);
    }

    private Uni<Inbox> ofType(CallContext call, String type, Predicate<String> withUnread) {
        return entries(call, 0, entry -> entry.channelType().equals(type))
                .chain(entries -> place(call, entries, withUnread));
    }

    private Uni<Inbox> placeWithLatecomers(CallContext call, List<InboxEntry> entries, Predicate<String> withUnread) {
        Uni<Inbox> latecomers = Uni.createFrom()
                .deferred(() -> latecomersTo(call, entries))
                .chain(late -> place(call, late, withUnread));
        return place(call, entries, withUnread).chain(inbox -> latecomers.map(inbox::joinedBy));
    }

    private Uni<List<InboxEntry>> latecomersTo(CallContext call, List<InboxEntry> earlier) {
        Set<Long> known = earlier.stream().map(InboxEntry::channelId).collect(toSet());
        long newest = earlier.stream()
                .mapToLong(entry -> entry.subscription().position())
                .max()
                .orElse(0);
        return entries(call, newest, entry -> !known.contains(entry.channelId()));
    }

    private Uni<List<InboxEntry>> entries(CallContext call, long after, Predicate<InboxEntry> wanted) {
        return subscriptions
                .inboxOf(call.caller().requireUser(Scope.PUBLIC_MESSAGES), after)
                .map(entries -> entries.stream().filter(wanted).toList());
    }

    /** Whether a channel has unread messages costs more than its position, so it is requested only for some types. */
    private Uni<Inbox> place(CallContext call, List<InboxEntry> entries, Predicate<String> needsUnread) {
        MessagesApi.InboxQuery query = new MessagesApi.InboxQuery(
                entries.stream().map(InboxEntry::channelId).toList(),
                entries.stream()
                        .filter(entry -> needsUnread.test(entry.channelType()))
                        .map(InboxEntry::channelId)
                        .toList());
        return messages.positions(call, query).map(positions -> Inbox.of(entries, positions));
    }
}
