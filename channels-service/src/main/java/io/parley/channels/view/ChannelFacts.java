package io.parley.channels.view;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Workspace;
import io.parley.api.message.Message;
import io.parley.api.request.DisplayOptions;
import io.parley.channels.channel.Channel;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.clients.api.MessagesApi.ReadState;
import io.parley.views.MessageView;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import java.util.Optional;

/** Everything gathered to show one channel to one caller. The head is absent if it could not be had. */
record ChannelFacts(
        Channel channel, Role role, SubscriptionState following, Optional<Head> head, UserViewContext userViews) {

    ChannelView view(Optional<ReadState> read, DisplayOptions display, PublicLinks links) {
        ChannelAccess access = channel.access();
        boolean edits = role.includes(Role.EDITOR);
        Optional<Long> position = head.map(Head::position);
        return new ChannelView(
                channel.id(),
                access.version(),
                access.type(),
                Workspace.keyOf(access.workspace()),
                userViews.view(access.ownerId(), display).orElse(null),
                access.isInactive(),
                ChannelView.AclView.of(channel, ChannelAccess::readers, role.includes(Role.READER)),
                ChannelView.AclView.of(channel, ChannelAccess::writers, role.includes(Role.WRITER)),
                ChannelView.AclView.of(channel, ChannelAccess::editors, edits),
                display.channelAnnotations() ? channel.annotations() : null,
                new ChannelView.Counts(
                        head.map(Head::messages).orElse(null), edits ? following.subscribersAt(position) : null),
                edits,
                following.muted(),
                following.isSubscribedAt(position),
                read.map(ReadState::hasUnread).orElse(null),
                read.map(ReadState::unreadCount).orElse(null),
                read.map(ReadState::mentionCount).orElse(null),
                read.map(ReadState::marker).orElse(null),
                head.map(Head::recentMessageId).orElse(null),
                recentMessage()
                        .map(message -> MessageView.of(message, userViews, display, links))
                        .orElse(null));
    }

    /** Its author's block hides it. */
    Optional<Message> recentMessage() {
        return head.map(Head::recentMessage)
                .filter(message -> !userViews.viewerRelations().blockedBy().contains(message.userId()));
    }
}
