package io.parley.messages.head;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.api.marker.Marker;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.clients.api.MarkersApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.MessagesApi.Extra;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.clients.api.MessagesApi.ReadState;
import io.parley.clients.api.MessagesApi.ReaderGroup;
import io.parley.clients.users.UserDirectory;
import io.parley.messages.head.UnreadStore.Count;
import io.parley.messages.head.UnreadStore.Place;
import io.parley.messages.head.UnreadStore.Reader;
import io.parley.messages.marker.ChannelMarkers;
import io.parley.messages.message.MessageStore;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells many users how far they have read, in the same few queries for any number of them. */
@Singleton
class GroupHeads {

    private record Readers(Map<MarkersApi.Key, Marker> markers, Map<Long, Relations> relations) {

        Reader in(ReaderGroup group, long userId) {
            return new Reader(
                    userId,
                    new Place(
                            group.channelId(),
                            markerIn(group, userId).readUpTo(),
                            requireNonNull(relations.get(userId)).hiddenUserIds(),
                            isCounted(group) ? HeadStore.COUNT_CAP : 1));
        }

        Stream<Reader> in(ReaderGroup group) {
            return group.userIds().stream().map(user -> in(group, user));
        }

        Marker markerIn(ReaderGroup group, long userId) {
            return requireNonNull(markers.get(keyOf(group, userId)));
        }
    }

    private record Counts(Readers readers, Map<Place, Count> unread, Map<Reader, Integer> mentions) {

        Count of(Reader reader) {
            return requireNonNull(unread.get(reader.place()));
        }

        /** One statement made all the counts, so any of a group's has the same head. */
        Count anyIn(ReaderGroup group) {
            return of(readers.in(group, group.userIds().get(0)));
        }

        List<ReadState> statesIn(ReaderGroup group) {
            return readers.in(group).map(reader -> stateOf(reader, group)).toList();
        }

        private ReadState stateOf(Reader reader, ReaderGroup group) {
            int count = of(reader).unread();
            return new ReadState(
                    count > 0,
                    isCounted(group) ? count : null,
                    isCounted(group) ? mentions.getOrDefault(reader, 0) : null,
                    group.extras().contains(Extra.MARKER) ? readers.markerIn(group, reader.userId()) : null);
        }
    }

    private final UnreadStore store;
    private final MessageStore messages;
    private final ChannelMarkers markers;
    private final UserDirectory directory;

    GroupHeads(UnreadStore store, MessageStore messages, ChannelMarkers markers, UserDirectory directory) {
        this.store = store;
        this.messages = messages;
        this.markers = markers;
        this.directory = directory;
    }

    Uni<MessagesApi.GroupHeads> of(List<ReaderGroup> groups) {
        return readersIn(groups)
                .chain(readers -> count(groups, readers))
                .chain(counts -> recentMessages(groups, counts).map(recent -> reply(groups, counts, recent)));
    }

    private Uni<Readers> readersIn(List<ReaderGroup> groups) {
        List<MarkersApi.Key> keys = groups.stream()
                .flatMap(group -> group.userIds().stream().map(user -> keyOf(group, user)))
                .distinct()
                .toList();
        Set<Long> users = keys.stream().map(MarkersApi.Key::userId).collect(toSet());
        return Unis.both(markers.each(keys), directory.relationsOf(users), Readers::new);
    }

    private Uni<Counts> count(List<ReaderGroup> groups, Readers readers) {
        List<Place> places =
                groups.stream().flatMap(readers::in).map(Reader::place).toList();
        List<Reader> counted = groups.stream()
                .filter(GroupHeads::isCounted)
                .flatMap(readers::in)
                .toList();
        return Unis.both(
                store.at(places),
                store.mentionsOf(counted),
                (unread, mentions) -> new Counts(readers, unread, mentions));
    }

    private Uni<Map<Long, Message>> recentMessages(List<ReaderGroup> groups, Counts counts) {
        Set<Long> ids = groups.stream()
                .filter(group -> group.extras().contains(Extra.RECENT_MESSAGE))
                .map(group -> counts.anyIn(group).recentMessageId())
                .filter(Objects::nonNull)
                .collect(toSet());
        return messages.byIds(ids).map(found -> found.stream().collect(toMap(Message::channelId, message -> message)));
    }

    private static MessagesApi.GroupHeads reply(List<ReaderGroup> groups, Counts counts, Map<Long, Message> recent) {
        return new MessagesApi.GroupHeads(
                groups.stream()
                        .map(group -> head(group.channelId(), counts.anyIn(group), recent.get(group.channelId())))
                        .toList(),
                groups.stream().map(counts::statesIn).toList());
    }

    private static Head head(long channelId, Count count, @Nullable Message recent) {
        return new Head(
                channelId,
                count.position(),
                count.messages(),
                count.recentMessageId(),
                false,
                null,
                null,
                null,
                recent);
    }

    private static boolean isCounted(ReaderGroup group) {
        return group.extras().contains(Extra.UNREAD_COUNTS);
    }

    private static MarkersApi.Key keyOf(ReaderGroup group, long userId) {
        return new MarkersApi.Key(userId, Marker.nameOfChannel(group.channelId()));
    }
}
