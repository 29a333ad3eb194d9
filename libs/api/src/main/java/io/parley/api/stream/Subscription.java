package io.parley.api.stream;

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
 * @param start a place in the journal from before the route's page was read
 * @param newestOnPage messages up to this id are the page's to show, not the stream's
 */
public record Subscription(
        String id, int serial, Feed feed, @Nullable Long channelId, Filter filter, long start, long newestOnPage) {

    public enum Feed {
        INBOX,
        MESSAGES,
        SUBSCRIBERS,
        TOKEN
    }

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
        return feed == other.feed && Objects.equals(channelId, other.channelId);
    }

    public Subscription after(long newest) {
        return new Subscription(id, serial, feed, channelId, filter, start, newest);
    }

    public Subscription withSerial(int next) {
        return new Subscription(id, next, feed, channelId, filter, start, newestOnPage);
    }
}
