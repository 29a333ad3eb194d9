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
import io.parley.api.user.Relations;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.Lookups;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Messages, for those who follow their channel or have it in a streamed inbox. */
@Singleton
class MessageFeed {
    private static final String TYPE = "message";

    private static final Uni<List<Subscription>> NO_READERS = Unis.just(List.of());

    private final KnownAccess access;
    private final InboxMembership membership;
    private final Lookups lookups;
    private final PublicLinks links;
    private final Copies<Message> copies;

    MessageFeed(KnownAccess access, InboxMembership membership, Lookups lookups, PublicLinks links) {
        this.links = links;
        this.copies = new Copies<>(TYPE, links);
        this.access = access;
        this.membership = membership;
        this.lookups = lookups;
    }

    Uni<List<Draft>> of(MessageEvent event, Audience audience) {
        Message message = event.message();
        return readersOf(message.channelId(), event.channelVersion(), message.id(), audience)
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
                        people -> people
                                .view(
                                        notice.userId(),
                                        audience.viewer().options().display())
                                .filter(typist -> !people.viewer().silences(typist.id()))
                                .map(typist -> Draft.unplaced(
                                        readers,
                                        new Payload(
                                                "typing", new Draft.InChannel(notice.channelId()), List.of(typist))))
                                .stream()
                                .toList()));
    }

    /** The subscriptions that a channel's messages reach: none, unless the viewer may read it at this version or later. */
    private Uni<List<Subscription>> readersOf(long channelId, int version, long position, Audience audience) {
        List<Subscription> direct = audience.to(Feed.MESSAGES, channelId);
        List<Subscription> inboxes = audience.to(Feed.INBOX);
        Viewer viewer = audience.viewer();
        return inboxes.isEmpty()
                ? ifReadable(channelId, version, direct, inboxes, viewer)
                : membership
                        .includes(channelId, version, position, viewer)
                        .chain(included ->
                                ifReadable(channelId, version, direct, included ? inboxes : List.of(), viewer));
    }

    private Uni<List<Subscription>> ifReadable(
            long channelId, int version, List<Subscription> direct, List<Subscription> inboxes, Viewer viewer) {
        if (direct.isEmpty() && inboxes.isEmpty()) {
            return NO_READERS;
        }
        return access.of(channelId, version, viewer.connectedAt())
                .map(channel ->
                        viewer.reads(channel) ? withInboxes(direct, inboxes, channel.orElseThrow()) : List.of());
    }

    private static List<Subscription> withInboxes(
            List<Subscription> direct, List<Subscription> inboxes, ChannelAccess channel) {
        List<Subscription> all = new ArrayList<>(direct);
        all.addAll(Audience.those(inboxes, inbox -> inbox.filter().admitsType(channel.type())));
        return all;
    }

    private Uni<List<Draft>> withPeople(
            List<Subscription> readers, long authorId, Audience audience, Function<People, List<Draft>> draft) {
        return readers.isEmpty()
                ? Feeds.NOTHING
                : lookups.author(audience.viewer().user(), authorId).map(draft);
    }

    private static boolean wants(Subscription reader, Message message, Relations viewer) {
        boolean wasOnPage = !message.isDeleted() && message.id() <= reader.newestOnPage();
        return !wasOnPage && reader.filter().messages().showsLiving(message, viewer);
    }

    /** A tombstone is sent even where a listing leaves them out: the client may be showing the message. */
    private List<Draft> draft(Message message, List<Subscription> readers, People people, Audience audience) {
        List<Subscription> wanting = Audience.those(readers, reader -> wants(reader, message, people.viewer()));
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
