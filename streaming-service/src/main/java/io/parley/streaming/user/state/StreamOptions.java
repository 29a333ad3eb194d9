package io.parley.streaming.user.state;

import io.parley.api.request.DisplayOptions;
import io.parley.api.request.Query;
import io.parley.clients.api.MessagesApi;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a client chooses for a whole stream when it connects. */
public record StreamOptions(
        DisplayOptions display,
        boolean includeMarker,
        boolean includeUnreadCount,
        boolean channelAck,
        boolean autoDelete,
        boolean heartbeat) {
    private static final List<String> PARAMETERS = List.of(
            "include_html",
            "include_annotations",
            "include_user_annotations",
            "include_message_annotations",
            "include_channel_annotations",
            "include_post_annotations",
            "include_marker",
            "include_unread_count",
            "channel_ack",
            "auto_delete",
            "heartbeat");

    public static StreamOptions of(Query query) {
        return new StreamOptions(
                DisplayOptions.of(query),
                query.flag("include_marker"),
                query.flag("include_unread_count"),
                query.flag("channel_ack"),
                query.flag("auto_delete"),
                query.flag("heartbeat"));
    }

    /** A resume that names no option keeps the stream's. */
    public static boolean namedIn(Query query) {
        return PARAMETERS.stream().anyMatch(query::has);
    }

    /** What a {@code channel} frame shows of the channel's messages. */
    public Set<MessagesApi.Extra> channelExtras() {
        Set<MessagesApi.Extra> extras = EnumSet.of(MessagesApi.Extra.RECENT_MESSAGE);
        if (includeMarker) {
            extras.add(MessagesApi.Extra.MARKER);
        }
        if (includeUnreadCount) {
            extras.add(MessagesApi.Extra.UNREAD_COUNTS);
        }
        return extras;
    }

    /** The same choices, for a call to another service. */
    public String asQuery() {
        return display.asQuery() + "&include_marker=" + includeMarker + "&include_unread_count=" + includeUnreadCount;
    }
}
