package io.parley.api.stream;

import static java.util.Objects.requireNonNull;

import io.parley.api.post.PostFilter;
import io.parley.api.post.Timeline;
import io.parley.api.request.MessageFilter;
import io.parley.api.request.Query;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user stream's interest in one route.
 *
 * @param serial rises with each subscription made on the stream
 * @param channelId the channel, for the feeds that have one
 * @param timeline which one, for that feed
 * @param start a place in the journal from before the route's page was read
 * @param newestOnPage messages up to this id were in the initial REST response, so the stream skips them
 */
public record Subscription(
        String id,
        int serial,
        Feed feed,
        @Nullable Long channelId,
        @Nullable Followed timeline,
        @Nullable Long trackId,
        Filter filter,
        long start,
        long newestOnPage) {

    public enum Feed {
        INBOX,
        MESSAGES,
        SUBSCRIBERS,
        TOKEN,
        TIMELINE,
        TRACK
    }

    public record Followed(Timeline list, PostFilter filter) {}

    public record Filter(
            MessageFilter messages, List<String> channelTypes, boolean includeRead, boolean includeTyping) {
        public static Filter of(Query query) {
            return new Filter(
                    MessageFilter.of(query),
                    query.list("channel_types"),
                    query.flag("include_read", true),
                    query.flag("include_typing"));
        }

        public boolean admitsType(String channelType) {
            return channelTypes.isEmpty() || channelTypes.contains(channelType);
        }
    }

    public boolean follows(Feed wanted, long channel) {
        return feed == wanted && channelId != null && channelId == channel;
    }

    public boolean followsSameAs(Subscription other) {
        return feed == other.feed
                && Objects.equals(channelId, other.channelId)
                && Objects.equals(timeline, other.timeline)
                && Objects.equals(trackId, other.trackId);
    }

    /** Only for the feed {@code TIMELINE}. */
    public Followed followed() {
        return requireNonNull(timeline);
    }

    public Subscription on(Followed list) {
        return new Subscription(id, serial, feed, channelId, list, trackId, filter, start, newestOnPage);
    }

    public Subscription after(long newest) {
        return new Subscription(id, serial, feed, channelId, timeline, trackId, filter, start, newest);
    }

    public Subscription withSerial(int next) {
        return new Subscription(id, next, feed, channelId, timeline, trackId, filter, start, newestOnPage);
    }
}
