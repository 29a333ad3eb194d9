package io.parley.channels.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.Workspace;
import io.parley.annotations.Annotation;
import io.parley.api.marker.Marker;
import io.parley.channels.channel.Channel;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.views.MessageView;
import io.parley.views.UserView;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A channel as a client sees it. What depends on messages is left out of a write's reply when it cannot be had. */
public record ChannelView(
        long id,
        int version,
        String type,
        @Nullable String workspace,
        @Nullable UserView owner,
        boolean isInactive,
        AclView readers,
        AclView writers,
        AclView editors,
        @Nullable List<Annotation> annotations,
        Counts counts,
        @Nullable Boolean youCanEdit,
        @Nullable Boolean youMuted,
        @Nullable Boolean youSubscribed,
        @Nullable Boolean hasUnread,
        @Nullable Integer unreadCount,
        @Nullable Integer mentionCount,
        @Nullable Marker marker,
        @Nullable Long recentMessageId,
        @Nullable MessageView recentMessage) {

    /** With nothing that depends on who is looking. */
    static ChannelView impersonal(Channel channel, @Nullable UserView owner, Head head) {
        ChannelAccess access = channel.access();
        return new ChannelView(
                channel.id(),
                access.version(),
                access.type(),
                Workspace.keyOf(access.workspace()),
                owner,
                access.isInactive(),
                AclView.of(channel, ChannelAccess::readers, null),
                AclView.of(channel, ChannelAccess::writers, null),
                AclView.of(channel, ChannelAccess::editors, null),
                channel.annotations(),
                new Counts(head.messages(), null),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                head.recentMessageId(),
                null);
    }

    public record Counts(
            @Nullable Integer messages, @Nullable Integer subscribers) {}

    public record AclView(
            @JsonProperty("public") boolean everyone,
            boolean anyUser,
            boolean immutable,
            @Nullable Set<Long> userIds,
            Set<Long> groupIds,
            @Nullable Boolean you) {
        static AclView of(Channel channel, Function<ChannelAccess, Acl> list, @Nullable Boolean you) {
            Acl acl = list.apply(channel.access());
            return new AclView(
                    acl.audience() == Audience.PUBLIC,
                    acl.audience() == Audience.ANY_USER,
                    acl.immutable(),
                    channel.isAbridged() ? null : acl.userIds(),
                    acl.groupIds(),
                    you);
        }
    }
}
