package io.parley.channels.inbox;

import static java.util.stream.Collectors.toMap;

import io.parley.access.ChannelTypes;
import io.parley.api.internal.MessagesApi.Head;
import io.parley.api.paging.Page;
import io.parley.api.paging.Window;
import io.parley.channels.listing.ChannelFilter;
import io.parley.channels.peer.Heads;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The channels that a user is subscribed to, each with its head. */
record Inbox(List<Item> items) {
    record Item(String type, Head head) {}

    /** A channel joins once {@code messages-service} has given it a position, which is then past all earlier ones. */
    static Inbox of(List<InboxEntry> entries, Heads heads) {
        return new Inbox(entries.stream()
                .filter(entry -> heads.byChannel().containsKey(entry.channelId())
                        && entry.subscription().isActive(heads))
                .map(entry -> new Item(entry.channelType(), heads.of(entry.channelId())))
                .toList());
    }

    /** Takes in those latecomers that a reader of this inbox would pass. The others are ahead, and come with the next read. */
    Inbox joinedBy(Inbox latecomers) {
        long newest =
                items.stream().mapToLong(item -> item.head().position()).max().orElse(0);
        Stream<Item> passed =
                latecomers.items.stream().filter(item -> item.head().position() < newest);
        return new Inbox(Stream.concat(items.stream(), passed).toList());
    }

    Page<Long> page(ChannelFilter filter, Window window) {
        List<Head> shown = items.stream()
                .filter(item -> filter.admitsType(item.type())
                        && filter.admitsReadState(item.head().hasUnread()))
                .map(Item::head)
                .toList();
        return window.select(shown, Head::position).map(Head::channelId);
    }

    List<Long> channelIds() {
        return items.stream().map(item -> item.head().channelId()).toList();
    }

    List<Head> unread(String type) {
        return items.stream()
                .filter(item -> item.type().equals(type))
                .map(Item::head)
                .filter(Head::hasUnread)
                .toList();
    }

    Map<String, Integer> unreadCounts() {
        return Stream.of(ChannelTypes.PRIVATE_MESSAGE, ChannelTypes.BROADCAST)
                .collect(toMap(type -> type, type -> unread(type).size()));
    }
}
