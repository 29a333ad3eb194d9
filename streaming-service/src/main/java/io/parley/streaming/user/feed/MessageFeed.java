package io.parley.streaming.user.feed;

import io.parley.access.ChannelAccess;
import io.parley.api.file.PublicLinks;
import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.paging.Page;
import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.People;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownAuthors;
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
    private static final String TYPE = "message";

    private final KnownAccess access;
    private final KnownSubscribers subscribers;
    private final KnownAuthors authors;
    private final PublicLinks links;
    private final Copies<Message> copies;

    MessageFeed(KnownAccess access, KnownSubscribers subscribers, KnownAuthors authors, PublicLinks links) {
        this.links = links;
        this.copies = new Copies<>(TYPE, links);
        this.access = access;
        this.subscribers = subscribers;
        this.authors = authors;
    }

    Uni<List<Draft>> of(MessageEvent event, Audience audience) {
        Message message = event.message();
        return readersOf(message.channelId(), event.channelVersion(), message.id(), audience)
                .map(readers -> notYetShown(message, readers))
                .chain(readers -> withPeople(
                        readers, message.userId(), audience, people -> draft(message, readers, people, audience)));
    }

    /** The same without the cost of a chain, if all that decides it is at hand. An inbox needs more. */
    Optional<List<Draft>> atOnce(MessageEvent event, Audience audience) {
        Message message = event.message();
        Viewer viewer = audience.viewer();
        Optional<ChannelAccess> channel =
                access.atHand(message.channelId(), event.channelVersion(), viewer.connectedAt());
        if (audience.hasInbox() || !viewer.reads(channel)) {
            return Optional.empty();
        }
        List<Subscription> readers = notYetShown(message, audience.to(Feed.MESSAGES, message.channelId()));
        return authors.atHand(audience.userId(), message.userId())
                .map(people -> draft(message, readers, people, audience));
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
                        people -> people
                                .view(
                                        notice.userId(),
                                        audience.viewer().options().display())
                                .filter(typist -> !people.viewer().silences(typist.id()))
                                .map(typist -> new Draft(
                                        0,
                                        "typing",
                                        Draft.idsOf(readers),
                                        new Draft.InChannel(notice.channelId()),
                                        List.of(typist)))
                                .stream()
                                .toList()));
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
            List<Subscription> readers, long authorId, Audience audience, Function<People, List<Draft>> draft) {
        return readers.isEmpty()
                ? Feeds.NOTHING
                : authors.of(audience.viewer().user(), authorId).map(draft);
    }

    private static List<Subscription> notYetShown(Message message, List<Subscription> readers) {
        return Audience.those(readers, reader -> message.isDeleted() || message.id() > reader.newestOnPage());
    }

    /** A tombstone is sent even where a listing leaves them out: the client may be showing the message. */
    private List<Draft> draft(Message message, List<Subscription> readers, People people, Audience audience) {
        List<Subscription> wanting =
                Audience.those(readers, reader -> reader.filter().messages().showsLiving(message, people.viewer()));
        if (wanting.isEmpty()) {
            return List.of();
        }
        boolean shown = !message.isDeleted()
                || wanting.stream()
                        .anyMatch(reader -> reader.filter().messages().includeDeleted());
        Draft.Detail detail = message.isDeleted() ? new Draft.Deletion(message.id()) : new Draft.Position(message.id());
        Payload payload = shown
                ? encode(message, detail, people, audience.viewer().options().display())
                : new Payload(TYPE, detail, Draft.NO_DATA);
        return List.of(new Draft(Draft.MESSAGE, Draft.idsOf(wanting), payload));
    }

    private Payload encode(Message message, Draft.Detail detail, People people, Display display) {
        return copies.of(
                message,
                detail,
                message.userId(),
                people,
                display,
                () -> new Page.Item<>(MessageView.of(message, people, display, links), message.id()));
    }
}
