package io.parley.channels.view;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.api.file.PublicLinks;
import io.parley.api.internal.MessagesApi.Head;
import io.parley.api.message.MessageView;
import io.parley.api.user.People;
import io.parley.channels.channel.Channel;
import io.parley.channels.peer.Heads;
import io.parley.service.identity.Call;
import java.util.Optional;
import java.util.Set;

/** Everything gathered to show some channels to one caller. The heads are absent if they could not be had. */
record ChannelFacts(Call call, Following following, Optional<Heads> heads, People people, PublicLinks links) {
    ChannelView view(Channel channel) {
        long id = channel.id();
        ChannelAccess access = channel.access();
        // An app is only ever shown channels that it may read.
        Role role = call.caller() instanceof Caller.App ? Role.READER : access.roleOf(call.caller(), Set.of());
        boolean edits = role.includes(Role.EDITOR);
        Optional<Head> head = heads.map(all -> all.of(id));
        Optional<Heads> forFollowing = following.dependsOnHead(id) ? heads : Optional.of(Heads.NONE);
        return new ChannelView(
                id,
                access.type(),
                people.view(access.ownerId(), call.display()).orElse(null),
                access.isInactive(),
                ChannelView.AclView.of(channel, ChannelAccess::readers, role.includes(Role.READER)),
                ChannelView.AclView.of(channel, ChannelAccess::writers, role.includes(Role.WRITER)),
                ChannelView.AclView.of(channel, ChannelAccess::editors, edits),
                call.display().channelAnnotations() ? channel.annotations() : null,
                new ChannelView.Counts(
                        head.map(Head::messages).orElse(null),
                        edits
                                ? forFollowing
                                        .map(all -> following.subscribers(id, all))
                                        .orElse(null)
                                : null),
                edits,
                following.muted().contains(id),
                forFollowing.map(all -> following.subscribed(id, all)).orElse(null),
                head.map(Head::hasUnread).orElse(null),
                head.map(Head::unreadCount).orElse(null),
                head.map(Head::mentionCount).orElse(null),
                head.map(Head::marker).orElse(null),
                head.map(Head::recentMessageId).orElse(null),
                head.map(Head::recentMessage)
                        .map(message -> MessageView.of(message, people, call.display(), links))
                        .orElse(null));
    }
}
