package io.parley.messages.head;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.MessagesApi.Extra;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.clients.users.UserDirectory;
import io.parley.messages.access.ReadAccess;
import io.parley.messages.head.HeadStore.ReadPosition;
import io.parley.messages.marker.ChannelMarkers;
import io.parley.messages.message.MessageStore;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells where channels have got to for one caller, in the same few queries for any number of them. */
@Singleton
class CallerHeads {
    private record Reader(ChannelMarkers.Places places, Relations relations) {}

    private final HeadStore store;
    private final MessageStore messages;
    private final ReadAccess access;
    private final ChannelMarkers markers;
    private final UserDirectory directory;

    CallerHeads(
            HeadStore store,
            MessageStore messages,
            ReadAccess access,
            ChannelMarkers markers,
            UserDirectory directory) {
        this.store = store;
        this.messages = messages;
        this.access = access;
        this.markers = markers;
        this.directory = directory;
    }

    Uni<List<Head>> of(Caller caller, Set<Long> channelIds, Set<Extra> extras) {
        return Unis.both(
                        markers.of(caller, List.copyOf(channelIds), extras.contains(Extra.MARKER)),
                        directory.relationsOf(caller),
                        Reader::new)
                .chain(reader -> of(caller, reader, extras));
    }

    Uni<MessagesApi.Positions> positionsOf(Caller caller, List<Long> channelIds, List<Long> withUnread) {
        return Unis.both(markers.of(caller, withUnread, false), directory.relationsOf(caller), Reader::new)
                .chain(reader -> store.positions(channelIds, reader.places(), reader.relations()));
    }

    private Uni<List<Head>> of(Caller caller, Reader reader, Set<Extra> extras) {
        return store.past(reader.places(), reader.relations(), extras.contains(Extra.UNREAD_COUNTS))
                .chain(channels -> recentMessages(
                                caller, reader, extras.contains(Extra.RECENT_MESSAGE) ? channels : List.of())
                        .map(recent -> channels.stream()
                                .map(channel -> head(channel, reader, extras, recent.get(channel.channelId())))
                                .toList()));
    }

    private Uni<Map<Long, Message>> recentMessages(Caller caller, Reader reader, List<ReadPosition> channels) {
        if (channels.isEmpty()) {
            return Unis.just(Map.of());
        }
        List<Long> ids = channels.stream()
                .map(ReadPosition::recentMessageId)
                .filter(Objects::nonNull)
                .toList();
        return messages.byIds(ids)
                .chain(found -> access.of(caller, reader.places().channelIds())
                        .map(standing -> found.stream()
                                .filter(message -> standing.reads(message)
                                        && !reader.relations().blockedBy().contains(message.userId()))
                                .collect(toMap(Message::channelId, message -> message))));
    }

    private static Head head(ReadPosition channel, Reader reader, Set<Extra> extras, @Nullable Message recent) {
        boolean personal = !reader.relations().equals(Relations.NO_USER);
        boolean counted = personal && extras.contains(Extra.UNREAD_COUNTS);
        return new Head(
                channel.channelId(),
                channel.position(),
                channel.messages(),
                channel.recentMessageId(),
                personal && channel.unread() > 0,
                personal ? reader.places().markers().get(channel.channelId()) : null,
                counted ? channel.unread() : null,
                counted ? channel.mentions() : null,
                recent);
    }
}
