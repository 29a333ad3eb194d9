package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import io.parley.api.marker.MarkerMove;
import io.parley.api.paging.Page;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.NativeChannel;
import io.parley.compat.core.Scan;
import io.parley.service.Limits;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;

/** How many of the user's channels of some types are unread, by pnut's rule. */
final class Unread {
    private Unread() {}

    static Uni<Map<String, Integer>> count(Exchange exchange, List<String> types) {
        return channels(exchange, types)
                .map(unread -> types.stream().collect(toMap(type -> type, type -> (int) unread.stream()
                        .filter(channel -> channel.type().equals(Raw.nativeType(type)))
                        .count())));
    }

    static Uni<Map<String, Integer>> clear(Exchange exchange, List<String> types, Limits limits) {
        return channels(exchange, types)
                .map(unread -> unread.stream()
                        .map(channel ->
                                MarkerMove.inChannel(channel.id(), requireNonNullElse(channel.recentMessageId(), 0L)))
                        .toList())
                .chain(moves -> Unis.inOrder(
                        Lists.partition(moves, limits.markersPerRequest()),
                        some -> exchange.core().markers("markers").post(some)))
                .chain(() -> count(exchange, types));
    }

    private static Uni<List<NativeChannel>> channels(Exchange exchange, List<String> types) {
        NativeCall inbox = exchange.core()
                .channels("channels")
                .with("channel_types", types.stream().map(Raw::nativeType).collect(joining(",")))
                .with("include_marker", 1);
        return Scan.whole(inbox, NativeChannel.class, PnutChannel::isUnread)
                .run()
                .map(Page::values);
    }
}
