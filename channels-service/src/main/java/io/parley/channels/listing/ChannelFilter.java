package io.parley.channels.listing;

import io.parley.api.request.Query;
import java.util.List;

/** The channels that a listing leaves out. No types means any type. */
public record ChannelFilter(List<String> types, boolean includeRead, boolean includeInactive) {
    public static ChannelFilter of(Query query) {
        return new ChannelFilter(
                query.list("channel_types"), query.flag("include_read", true), query.flag("include_inactive"));
    }

    public boolean admitsType(String type) {
        return types.isEmpty() || types.contains(type);
    }

    public boolean admitsReadState(boolean hasUnread) {
        return includeRead || hasUnread;
    }
}
