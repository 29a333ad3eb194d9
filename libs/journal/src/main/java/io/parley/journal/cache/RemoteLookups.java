package io.parley.journal.cache;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.MembershipLog;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MembershipCopyApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.PostsApi;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ErrorCode;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Batcher;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
final class RemoteLookups implements ServiceLookups {

    private final ServiceClient channels;
    private final ServiceClient messages;
    private final Batcher<Long, Set<Long>> follows;
    private final UserDirectory directory;
    private final JournalEventLoop loop;

    RemoteLookups(ServiceClients serviceClients, UserDirectory directory, JournalEventLoop loop) {
        this.channels = serviceClients.get(ServiceName.CHANNELS);
        this.messages = serviceClients.get(ServiceName.MESSAGES);
        ServiceClient posts = serviceClients.get(ServiceName.POSTS);
        this.follows = new Batcher<>(users -> followedBy(users, posts));
        this.directory = directory;
        this.loop = loop;
    }

    @Override
    public Uni<Optional<ChannelAccess>> access(long channelId) {
        return messages.call(MessagesApi.ACCESS, new MessagesApi.ChannelId(channelId))
                .map(Optional::of)
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .recoverWithItem(Optional.empty())
                .emitOn(loop);
    }

    @Override
    public Uni<ChannelsApi.Subscribers> subscribers(long channelId) {
        return channels.call(ChannelsApi.SUBSCRIBERS, new MessagesApi.ChannelId(channelId))
                .emitOn(loop);
    }

    @Override
    public Uni<MembershipLog> membershipChanges(long afterVersion) {
        return channels.call(ChannelsApi.MEMBERSHIP_CHANGES, new MembershipCopyApi.Version(afterVersion))
                .emitOn(loop);
    }

    @Override
    public Uni<ChannelsApi.MemberPage> groupMembers(ChannelsApi.MemberQuery query) {
        return channels.call(ChannelsApi.GROUP_MEMBERS, query).emitOn(loop);
    }

    @Override
    public Uni<Set<Long>> followedBy(long userId) {
        return follows.submit(userId).emitOn(loop);
    }

    @Override
    public Uni<UserViewContext> author(Caller.User reader, long authorId) {
        return directory
                .userViewsIfCached(reader.id(), authorId)
                .map(Unis::just)
                .orElseGet(() -> directory.userViews(reader, List.of(authorId)).emitOn(loop));
    }

    @Override
    public Uni<ChannelsApi.InboxViews> inboxViews(ChannelsApi.InboxQuery query) {
        return channels.call(ChannelsApi.INBOX_VIEWS, query).emitOn(loop);
    }

    private static Uni<List<Set<Long>>> followedBy(List<Long> users, ServiceClient posts) {
        return posts.call(PostsApi.FOLLOWED, new AuthApi.UserIds(Set.copyOf(users)))
                .map(found -> users.stream()
                        .map(user -> found.byUser().getOrDefault(user, Set.of()))
                        .toList());
    }
}
