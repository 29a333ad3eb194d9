package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.ChannelAccess;
import io.parley.api.message.Message;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.events.MessageEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownSubscribers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Channels, for a streamed inbox. An event only says which channel to look at: the frame shows it as it is now, so the
 * last frame about a channel is right in whatever order different services' events arrive.
 */
@Singleton
class InboxFeed {
    private final KnownSubscribers subscribers;
    private final KnownAccess access;

    InboxFeed(KnownSubscribers subscribers, KnownAccess access) {
        this.subscribers = subscribers;
        this.access = access;
    }

    Uni<List<Draft>> afterMessage(MessageEvent event, Audience audience) {
        Message message = event.message();
        List<Subscription> inboxes = audience.to(Feed.INBOX).stream()
                .filter(inbox -> message.isDeleted() || message.id() > inbox.newestOnPage())
                .toList();
        return ifSubscribed(message.channelId(), inboxes, audience);
    }

    Uni<List<Draft>> afterChange(long channelId, Audience audience) {
        return ifSubscribed(channelId, audience.to(Feed.INBOX), audience);
    }

    Uni<List<Draft>> afterSubscription(SubscriptionEvent change, Audience audience) {
        List<Subscription> inboxes = audience.to(Feed.INBOX);
        if (inboxes.isEmpty() || !change.userIds().contains(audience.userId())) {
            return Feeds.NOTHING;
        }
        return look(change.channelId(), audience)
                .chain(channel -> channel.isPresent() || change instanceof SubscriptionEvent.Started
                        ? Unis.just(show(channel, inboxes))
                        : gone(change.channelId(), inboxes));
    }

    private Uni<List<Draft>> ifSubscribed(long channelId, List<Subscription> inboxes, Audience audience) {
        if (inboxes.isEmpty()) {
            return Feeds.NOTHING;
        }
        return subscribers
                .of(channelId)
                .chain(all -> all.includes(audience.userId())
                        ? look(channelId, audience).map(channel -> show(channel, inboxes))
                        : Feeds.NOTHING);
    }

    /** Empty unless the channel is in the viewer's inbox. */
    private static Uni<Optional<JsonNode>> look(long channelId, Audience audience) {
        return audience.viewer()
                .fetch(Peers.Name.CHANNELS, "/channels?ids=" + channelId + "&include_recent_message=1&")
                .map(found -> Optional.ofNullable(found.get(0))
                        .filter(channel -> channel.path("you_subscribed").asBoolean()));
    }

    private static List<Draft> show(Optional<JsonNode> found, List<Subscription> inboxes) {
        return found
                .flatMap(channel -> draft(
                        inboxes.stream().filter(inbox -> lists(inbox, channel)).toList(),
                        new Draft.Plain(),
                        List.of(channel)))
                .stream()
                .toList();
    }

    private Uni<List<Draft>> gone(long channelId, List<Subscription> inboxes) {
        return access.of(channelId, 0, 0).map(channel -> {
            String type = channel.map(ChannelAccess::type).orElse("");
            return draft(
                            inboxes.stream()
                                    .filter(inbox -> inbox.filter().admitsType(type))
                                    .toList(),
                            new Draft.Deletion(channelId),
                            Draft.NO_DATA)
                    .stream()
                    .toList();
        });
    }

    private static boolean lists(Subscription inbox, JsonNode channel) {
        return inbox.filter().admitsType(channel.path("type").asText())
                && (inbox.filter().includeRead() || channel.path("has_unread").asBoolean());
    }

    private static Optional<Draft> draft(List<Subscription> inboxes, Draft.Detail detail, List<?> data) {
        return inboxes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Draft(Draft.CHANNEL, "channel", Draft.idsOf(inboxes), detail, data));
    }
}
