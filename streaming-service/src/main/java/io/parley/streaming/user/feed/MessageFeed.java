package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.util.RawValue;
import io.parley.api.file.PublicLinks;
import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.People;
import io.parley.directory.Directory;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownSubscribers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Messages, for those who follow their channel or have it in a streamed inbox. */
@Singleton
class MessageFeed {

    private final KnownAccess access;
    private final KnownSubscribers subscribers;
    private final Directory directory;
    private final PublicLinks links;
    private final Copies<Message> copies;

    MessageFeed(KnownAccess access, KnownSubscribers subscribers, Directory directory, PublicLinks links) {
        this.links = links;
        this.copies = new Copies<>(links);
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
        return copies.of(
                message,
                message.id(),
                message.userId(),
                people,
                display,
                () -> MessageView.of(message, people, display, links));
    }
}
