package io.parley.streaming.user.feed;

import static java.util.Objects.requireNonNull;

import io.parley.access.ChannelAccess;
import io.parley.api.message.Message;
import io.parley.api.request.DisplayOptions;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.Relations;
import io.parley.events.MessageEvent;
import io.parley.journal.Entry;
import io.parley.journal.EventRouting;
import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.ServiceLookups;
import io.parley.runtime.Unis;
import io.parley.views.MessageView;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Messages, for those who follow their channel or have it in a streamed inbox. */
@Singleton
class MessageFrames {
    private static final String TYPE = "message";

    private static final Uni<List<Subscription>> NO_SUBSCRIPTIONS = Unis.just(List.of());

    private final AccessCache access;
    private final InboxMembership membership;
    private final ServiceLookups lookups;
    private final PublicLinks links;
    private final EncodingCache<Message> encodings;

    MessageFrames(AccessCache access, InboxMembership membership, ServiceLookups lookups, PublicLinks links) {
        this.links = links;
        this.encodings = new EncodingCache<>(TYPE, links);
        this.access = access;
        this.membership = membership;
        this.lookups = lookups;
    }

    Uni<List<Frame>> of(Entry entry, ViewerSubscriptions subscribed) {
        Message message = ((MessageEvent) entry.event()).message();
        return matchingSubscriptions(requireNonNull(entry.routing().inboxChange()), message.id(), subscribed)
                .chain(subscriptions -> withPeople(
                        subscriptions,
                        message.userId(),
                        subscribed,
                        userViews -> frame(message, subscriptions, userViews, subscribed)));
    }

    Uni<List<Frame>> typing(TypingNotice notice, ViewerSubscriptions subscribed) {
        ViewerSubscriptions asking = new ViewerSubscriptions(
                subscribed.viewer(),
                subscribed.subscriptions().stream()
                        .filter(one -> one.filter().includeTyping())
                        .toList());
        if (notice.userId() == subscribed.userId()) {
            return FrameFactory.NOTHING;
        }
        return matchingSubscriptions(notice.channel(), Long.MAX_VALUE, asking)
                .chain(subscriptions -> withPeople(
                        subscriptions,
                        notice.userId(),
                        subscribed,
                        userViews -> userViews
                                .view(
                                        notice.userId(),
                                        subscribed.viewer().options().display())
                                .filter(typist -> !userViews.viewerRelations().hides(typist.id()))
                                .map(typist -> Frame.unordered(
                                        subscriptions,
                                        new Payload(
                                                "typing", new Frame.InChannel(notice.channelId()), List.of(typist))))
                                .stream()
                                .toList()));
    }

    /** The subscriptions that a channel's messages reach: none, unless the viewer may read it at this version or later. */
    private Uni<List<Subscription>> matchingSubscriptions(
            EventRouting.InboxChange channel, long position, ViewerSubscriptions subscribed) {
        long channelId = channel.channelId();
        int version = channel.version();
        List<Subscription> direct = subscribed.forFeed(Feed.MESSAGES, channelId);
        List<Subscription> inboxes = subscribed.forFeed(Feed.INBOX);
        Viewer viewer = subscribed.viewer();
        return inboxes.isEmpty()
                ? ifReadable(channelId, version, direct, inboxes, viewer)
                : membership
                        .includes(channel, position, viewer)
                        .chain(included ->
                                ifReadable(channelId, version, direct, included ? inboxes : List.of(), viewer));
    }

    private Uni<List<Subscription>> ifReadable(
            long channelId, int version, List<Subscription> direct, List<Subscription> inboxes, Viewer viewer) {
        if (direct.isEmpty() && inboxes.isEmpty()) {
            return NO_SUBSCRIPTIONS;
        }
        return access.of(channelId, version, viewer.connectedAt())
                .map(channel ->
                        viewer.reads(channel) ? withInboxes(direct, inboxes, channel.orElseThrow()) : List.of());
    }

    private static List<Subscription> withInboxes(
            List<Subscription> direct, List<Subscription> inboxes, ChannelAccess channel) {
        List<Subscription> all = new ArrayList<>(direct);
        all.addAll(ViewerSubscriptions.matching(inboxes, inbox -> inbox.filter().admitsType(channel.type())));
        return all;
    }

    private Uni<List<Frame>> withPeople(
            List<Subscription> subscriptions,
            long authorId,
            ViewerSubscriptions subscribed,
            Function<UserViewContext, List<Frame>> frame) {
        return subscriptions.isEmpty()
                ? FrameFactory.NOTHING
                : lookups.author(subscribed.viewer().user(), authorId).map(frame);
    }

    private static boolean wants(Subscription reader, Message message, Relations viewer) {
        boolean wasOnPage = !message.isDeleted() && message.id() <= reader.newestOnPage();
        return !wasOnPage && reader.filter().messages().matchesIgnoringDeletion(message, viewer);
    }

    /** A tombstone is sent even where a listing leaves them out: the client may be showing the message. */
    private List<Frame> frame(
            Message message,
            List<Subscription> subscriptions,
            UserViewContext userViews,
            ViewerSubscriptions subscribed) {
        List<Subscription> wanting = ViewerSubscriptions.matching(
                subscriptions, reader -> wants(reader, message, userViews.viewerRelations()));
        if (wanting.isEmpty()) {
            return List.of();
        }
        boolean shown = !message.isDeleted()
                || wanting.stream()
                        .anyMatch(reader -> reader.filter().messages().includeDeleted());
        Frame.Detail detail = message.isDeleted() ? new Frame.Deletion(message.id()) : new Frame.IdRange(message.id());
        Payload payload = shown
                ? encode(
                        message,
                        detail,
                        userViews,
                        subscribed.viewer().options().display())
                : new Payload(TYPE, detail, Frame.NO_DATA);
        return List.of(new Frame(Frame.MESSAGE, Frame.idsOf(wanting), payload));
    }

    private Payload encode(Message message, Frame.Detail detail, UserViewContext userViews, DisplayOptions display) {
        return encodings.of(
                message,
                detail,
                message.userId(),
                userViews,
                display,
                () -> new Page.Item<>(MessageView.of(message, userViews, display, links), message.id()));
    }
}
