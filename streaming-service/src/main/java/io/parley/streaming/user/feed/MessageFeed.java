package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.util.RawValue;
import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.paging.Page;
import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.People;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.directory.Directory;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownSubscribers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Messages, for those who follow their channel or have it in a streamed inbox. */
@Singleton
class MessageFeed {
    /** All that one reader's copy of a message can differ by. */
    private record Variant(
            long messageId, boolean deleted, Display display, boolean own, boolean muted, boolean blocked) {}

    private record Copy(Message message, @Nullable Profile author, RawValue json) {}

    private static final int MAX_COPIES = 512;

    private final KnownAccess access;
    private final KnownSubscribers subscribers;
    private final Directory directory;

    /** Holds a copy while it is passed round. The author it was made with tells whether it is still good. */
    private final Map<Variant, Copy> encoded = new HashMap<>();

    MessageFeed(KnownAccess access, KnownSubscribers subscribers, Directory directory) {
        this.access = access;
        this.subscribers = subscribers;
        this.directory = directory;
    }

    Uni<List<Draft>> of(MessageEvent event, Audience audience) {
        Message message = event.message();
        return readersOf(message.channelId(), event.channelVersion(), message.id(), audience)
                .map(readers -> readers.stream()
                        .filter(reader -> message.isDeleted() || message.id() > reader.newestOnPage())
                        .toList())
                .chain(readers -> withPeople(
                        readers, message.userId(), audience, people -> draft(message, readers, people, audience)));
    }

    Uni<List<Draft>> typing(TypingNotice notice, Audience audience) {
        Audience asking = new Audience(
                audience.viewer(),
                audience.subscriptions().stream()
                        .filter(one -> one.filter().includeTyping())
                        .toList());
        if (notice.userId() == audience.userId()) {
            return Feeds.NOTHING;
        }
        return readersOf(notice.channelId(), notice.channelVersion(), Long.MAX_VALUE, asking)
                .chain(readers -> withPeople(
                        readers,
                        notice.userId(),
                        audience,
                        people -> people.view(
                                        notice.userId(),
                                        audience.viewer().options().display())
                                .filter(typist -> !people.viewer().silences(typist.id()))
                                .map(typist -> new Draft(
                                        0,
                                        "typing",
                                        Draft.idsOf(readers),
                                        new Draft.InChannel(notice.channelId()),
                                        Draft.encode(List.of(typist))))));
    }

    /** The subscriptions that a channel's messages reach: none, unless the viewer may read it at this version or later. */
    private Uni<List<Subscription>> readersOf(long channelId, int version, long position, Audience audience) {
        List<Subscription> direct = audience.to(Feed.MESSAGES, channelId);
        return inboxesWith(channelId, position, audience)
                .chain(inboxes -> direct.isEmpty() && inboxes.isEmpty()
                        ? Unis.just(List.of())
                        : access.of(channelId, version, audience.viewer().connectedAt())
                                .map(channel -> audience.viewer().reads(channel)
                                        ? Stream.concat(
                                                        direct.stream(),
                                                        inboxes.stream()
                                                                .filter(inbox -> inbox.filter()
                                                                        .admitsType(channel.orElseThrow()
                                                                                .type())))
                                                .toList()
                                        : List.of()));
    }

    private Uni<List<Subscription>> inboxesWith(long channelId, long position, Audience audience) {
        List<Subscription> inboxes = audience.to(Feed.INBOX);
        return inboxes.isEmpty()
                ? Unis.just(inboxes)
                : subscribers
                        .of(channelId)
                        .map(all -> all.includesAt(position, audience.userId()) ? inboxes : List.of());
    }

    private Uni<List<Draft>> withPeople(
            List<Subscription> readers, long authorId, Audience audience, Function<People, Optional<Draft>> draft) {
        return readers.isEmpty()
                ? Feeds.NOTHING
                : directory
                        .people(audience.viewer().user(), List.of(authorId))
                        .map(people -> draft.apply(people).stream().toList());
    }

    /** A tombstone is sent even where a listing leaves them out: the client may be showing the message. */
    private Optional<Draft> draft(Message message, List<Subscription> readers, People people, Audience audience) {
        List<Subscription> wanting = readers.stream()
                .filter(reader -> reader.filter().messages().showsLiving(message, people.viewer()))
                .toList();
        if (wanting.isEmpty()) {
            return Optional.empty();
        }
        boolean shown =
                wanting.stream().anyMatch(reader -> reader.filter().messages().includeDeleted())
                        || !message.isDeleted();
        Draft.Detail detail = message.isDeleted() ? new Draft.Deletion(message.id()) : new Draft.Position(message.id());
        RawValue data =
                shown ? encode(message, people, audience.viewer().options().display()) : Draft.NO_DATA;
        return Optional.of(new Draft(Draft.MESSAGE, "message", Draft.idsOf(wanting), detail, data));
    }

    private RawValue encode(Message message, People people, Display display) {
        Relations viewer = people.viewer();
        long author = message.userId();
        Variant variant = new Variant(
                message.id(),
                message.isDeleted(),
                display,
                viewer.userId() == author,
                viewer.muted().contains(author),
                viewer.blocked().contains(author));
        Profile profile = people.profiles().get(author);
        Copy copy = encoded.get(variant);
        if (copy == null || !copy.message().equals(message) || !Objects.equals(copy.author(), profile)) {
            if (encoded.size() >= MAX_COPIES) {
                encoded.clear();
            }
            MessageView view = MessageView.of(message, people, display);
            copy = new Copy(message, profile, Draft.encode(List.of(new Page.Item<>(view, message.id()))));
            encoded.put(variant, copy);
        }
        return copy.json();
    }
}
