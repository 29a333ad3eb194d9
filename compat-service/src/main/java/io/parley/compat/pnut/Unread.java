package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import io.parley.api.marker.MarkerMove;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeChannel;
import io.parley.compat.nativeapi.Scan;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;

/** How many of the user's channels of some types are unread, by pnut's rule. */
final class Unread {
    private Unread() {}

    static Uni<Map<String, Integer>> count(PnutCall call, List<String> types) {
        return channels(call, types)
                .map(unread -> types.stream().collect(toMap(type -> type, type -> (int) unread.stream()
                        .filter(channel -> channel.type().equals(Raw.nativeType(type)))
                        .count())));
    }

    static Uni<Map<String, Integer>> clear(PnutCall call, List<String> types, Limits limits) {
        return channels(call, types)
                .map(unread -> unread.stream()
                        .map(channel ->
                                MarkerMove.inChannel(channel.id(), requireNonNullElse(channel.recentMessageId(), 0L)))
                        .toList())
                .chain(moves -> Unis.inOrder(
                        Lists.partition(moves, limits.markersPerRequest()),
                        some -> call.nativeApi().markers("markers").post(some)))
                .chain(() -> count(call, types));
    }

    private static Uni<List<NativeChannel>> channels(PnutCall call, List<String> types) {
        NativeCall inbox = call.nativeApi()
                .channels("channels")
                .with("channel_types", types.stream().map(Raw::nativeType).collect(joining(",")))
                .with("include_marker", 1);
        return Scan.whole(inbox, NativeChannel.class, PnutChannel::isUnread).map(Page::values);
    }
}
