package io.parley.streaming.user.feed;

import io.parley.access.ChannelAccess;
import io.parley.api.message.Message;
import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.Relations;
import io.parley.events.MessageEvent;
import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.Lookups;
import io.parley.runtime.Unis;
import io.parley.views.MessageView;
import io.parley.views.People;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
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

    private final AccessCache access;
    private final InboxMembership membership;
    private final Lookups lookups;
    private final PublicLinks links;
    private final EncodingCache<Message> encodings;

    MessageFeed(AccessCache access, InboxMembership membership, Lookups lookups, PublicLinks links) {
        this.links = links;
        this.encodings = new EncodingCache<>(TYPE, links);
        this.access = access;
        this.membership = membership;
        this.lookups = lookups;
    }

    Uni<List<Frame>> of(MessageEvent event, StreamAudience audience) {
        Message message = event.message();
        return readersOf(message.channelId(), event.channelVersion(), message.id(), audience)
                .chain(readers -> withPeople(
                        readers, message.userId(), audience, people -> frame(message, readers, people, audience)));
    }

    Uni<List<Frame>> typing(TypingNotice notice, StreamAudience audience) {
        StreamAudience asking = new StreamAudience(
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
                                .map(typist -> Frame.withoutSlot(
                                        readers,
                                        new Payload(
                                                "typing", new Frame.InChannel(notice.channelId()), List.of(typist))))
                                .stream()
                                .toList()));
    }

    /** The subscriptions that a channel's messages reach: none, unless the viewer may read it at this version or later. */
    private Uni<List<Subscription>> readersOf(long channelId, int version, long position, StreamAudience audience) {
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
        all.addAll(StreamAudience.matching(inboxes, inbox -> inbox.filter().admitsType(channel.type())));
        return all;
    }

    private Uni<List<Frame>> withPeople(
            List<Subscription> readers, long authorId, StreamAudience audience, Function<People, List<Frame>> frame) {
        return readers.isEmpty()
                ? Feeds.NOTHING
                : lookups.author(audience.viewer().user(), authorId).map(frame);
    }

    private static boolean wants(Subscription reader, Message message, Relations viewer) {
        boolean wasOnPage = !message.isDeleted() && message.id() <= reader.newestOnPage();
        return !wasOnPage && reader.filter().messages().matchesIgnoringDeletion(message, viewer);
    }

    /** A tombstone is sent even where a listing leaves them out: the client may be showing the message. */
    private List<Frame> frame(Message message, List<Subscription> readers, People people, StreamAudience audience) {
        List<Subscription> wanting =
                StreamAudience.matching(readers, reader -> wants(reader, message, people.viewer()));
        if (wanting.isEmpty()) {
            return List.of();
        }
        boolean shown = !message.isDeleted()
                || wanting.stream()
                        .anyMatch(reader -> reader.filter().messages().includeDeleted());
        Frame.Detail detail = message.isDeleted() ? new Frame.Deletion(message.id()) : new Frame.IdRange(message.id());
        Payload payload = shown
                ? encode(message, detail, people, audience.viewer().options().display())
                : new Payload(TYPE, detail, Frame.NO_DATA);
        return List.of(new Frame(Frame.MESSAGE, Frame.idsOf(wanting), payload));
    }

    private Payload encode(Message message, Frame.Detail detail, People people, Display display) {
        return encodings.of(
                message,
                detail,
                message.userId(),
                people,
                display,
                () -> new Page.Item<>(MessageView.of(message, people, display, links), message.id()));
    }
}
