package io.parley.channels.inbox;

import static java.util.stream.Collectors.toMap;

import io.parley.access.ChannelTypes;
import io.parley.channels.listing.ChannelFilter;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.clients.api.MessagesApi.Positions;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The channels that a user is subscribed to, each with its position. */
record Inbox(List<Item> items) {
    private static final List<String> COUNTED_TYPES = List.of(ChannelTypes.PRIVATE_MESSAGE, ChannelTypes.BROADCAST);

    /** @param hasUnread false for a channel whose unread state was not requested */
    record Item(long channelId, String type, long position, boolean hasUnread) {}

    /** Whether {@link #page} or {@link #unreadCounts} looks at what is unread in channels of a type. */
    static boolean needsReadState(String type, ChannelFilter filter) {
        return COUNTED_TYPES.contains(type) || (!filter.includeRead() && filter.admitsType(type));
    }

    /** A channel joins once {@code messages-service} has given it a position, which is then past all earlier ones. */
    static Inbox of(List<InboxEntry> entries, Positions found) {
        List<Item> items = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            InboxEntry entry = entries.get(i);
            long position = found.positions().get(i);
            if (position != Positions.UNKNOWN && entry.subscription().isActiveAt(position)) {
                boolean hasUnread = found.unread().contains(entry.channelId());
                items.add(new Item(entry.channelId(), entry.channelType(), position, hasUnread));
            }
        }
        return new Inbox(items);
    }

    /** Takes in those latecomers that a reader of this inbox would pass. The others are ahead, and come with the next read. */
    Inbox joinedBy(Inbox latecomers) {
        long newest = items.stream().mapToLong(Item::position).max().orElse(0);
        Stream<Item> passed = latecomers.items.stream().filter(item -> item.position() < newest);
        return new Inbox(Stream.concat(items.stream(), passed).toList());
    }

    Page<Long> page(ChannelFilter filter, Window window) {
        List<Item> shown = items.stream()
                .filter(item -> filter.admitsType(item.type()) && filter.admitsReadState(item.hasUnread()))
                .toList();
        return window.select(shown, Item::position).map(Item::channelId);
    }

    List<Long> channelIds() {
        return items.stream().map(Item::channelId).toList();
    }

    List<Item> unread(String type) {
        return items.stream()
                .filter(item -> item.type().equals(type) && item.hasUnread())
                .toList();
    }

    Map<String, Integer> unreadCounts() {
        return COUNTED_TYPES.stream()
                .collect(toMap(type -> type, type -> unread(type).size()));
    }
}
