package io.parley.channels.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.annotations.Annotation;
import io.parley.api.marker.Marker;
import io.parley.api.message.MessageView;
import io.parley.api.user.UserView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A channel as a client sees it. What depends on messages is left out of a write's reply when it cannot be had. */
public record ChannelView(
        long id,
        String type,
        @Nullable UserView owner,
        boolean isInactive,
        AclView readers,
        AclView writers,
        AclView editors,
        @Nullable List<Annotation> annotations,
        Counts counts,
        boolean youCanEdit,
        boolean youMuted,
        @Nullable Boolean youSubscribed,
        @Nullable Boolean hasUnread,
        @Nullable Integer unreadCount,
        @Nullable Integer mentionCount,
        @Nullable Marker marker,
        @Nullable Long recentMessageId,
        @Nullable MessageView recentMessage) {

    public record Counts(
            @Nullable Integer messages, @Nullable Integer subscribers) {}

    public record AclView(
            @JsonProperty("public") boolean everyone,
            boolean anyUser,
            boolean immutable,
            Set<Long> userIds,
            boolean you) {
        static AclView of(Acl acl, boolean you) {
            return new AclView(
                    acl.audience() == Audience.PUBLIC,
                    acl.audience() == Audience.ANY_USER,
                    acl.immutable(),
                    acl.userIds(),
                    you);
        }
    }
}
