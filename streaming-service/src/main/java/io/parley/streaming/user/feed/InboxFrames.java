package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.util.RawValue;
import com.google.common.base.Suppliers;
import io.parley.api.json.Json;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One channel as one batch fetched it, for inboxes with the same options. It shows the channel as it was then, so the
 * last frame about a channel is right in whatever order different services' events arrive.
 */
public final class InboxFrames {

    private static final String TYPE = "channel";

    /** The users who see the same share it, and its bytes. */
    private record Shown(Supplier<Payload> payload, boolean hasUnread) {}

    private final long channelId;
    private final String channelType;
    private final Set<Long> postponed;
    private final Map<Long, Shown> byUser = new HashMap<>();

    public InboxFrames(long channelId, ChannelsApi.GroupView view, List<String> common) {
        this.channelId = channelId;
        this.channelType = view.channelType();
        this.postponed = Set.copyOf(view.postponed());
        for (ChannelsApi.Variant variant : view.variants()) {
            Shown shown = new Shown(
                    Suppliers.memoize(() -> encode(common.get(variant.common()), variant.readState())),
                    variant.readState().hasUnread());
            variant.userIds().forEach(user -> byUser.put(user, shown));
        }
    }

    public boolean postpones(long userId) {
        return postponed.contains(userId);
    }

    /** A channel that is not in the inbox gets a frame only if an event said that it left. */
    public Optional<Frame> frameFor(ViewerSubscriptions subscribed, boolean mayHaveLeft) {
        List<Subscription> inboxes = ViewerSubscriptions.matching(
                subscribed.forFeed(Feed.INBOX), inbox -> inbox.filter().admitsType(channelType));
        Shown shown = byUser.get(subscribed.userId());
        if (shown != null) {
            return frame(
                    ViewerSubscriptions.matching(
                            inboxes, inbox -> inbox.filter().includeRead() || shown.hasUnread()),
                    shown.payload());
        }
        return mayHaveLeft
                ? frame(inboxes, () -> new Payload(TYPE, new Frame.Deletion(channelId), Frame.NO_DATA))
                : Optional.empty();
    }

    private static Optional<Frame> frame(List<Subscription> inboxes, Supplier<Payload> payload) {
        return inboxes.isEmpty() ? Optional.empty() : Optional.of(Frame.unordered(inboxes, payload.get()));
    }

    /** Joins two JSON objects, neither of them empty, without parsing the large one. */
    private static Payload encode(String common, MessagesApi.ReadState readState) {
        String channel = common.substring(0, common.length() - 1) + ","
                + Json.text(readState).substring(1);
        return new Payload(TYPE, new Frame.Plain(), List.of(new RawValue(channel)));
    }
}
