package io.parley.journal.cache;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.clients.Peer;
import io.parley.clients.Peers;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.PostsApi;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.Problem;
import io.parley.journal.Loop;
import io.parley.runtime.Batcher;
import io.parley.runtime.Unis;
import io.parley.views.People;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
final class PeerLookups implements Lookups {

    private final Peer channels;
    private final Peer messages;
    private final Batcher<Long, Set<Long>> follows;
    private final UserDirectory directory;
    private final Loop loop;

    PeerLookups(Peers peers, UserDirectory directory, Loop loop) {
        this.channels = peers.get(Peers.Name.CHANNELS);
        this.messages = peers.get(Peers.Name.MESSAGES);
        Peer posts = peers.get(Peers.Name.POSTS);
        this.follows = new Batcher<>(users -> followedBy(users, posts));
        this.directory = directory;
        this.loop = loop;
    }

    @Override
    public Uni<Optional<ChannelAccess>> access(long channelId) {
        return messages.ask(MessagesApi.ACCESS, new MessagesApi.ChannelId(channelId))
                .map(Optional::of)
                .onFailure(Problem.NOT_FOUND::explains)
                .recoverWithItem(Optional.empty())
                .emitOn(loop);
    }

    @Override
    public Uni<ChannelsApi.Subscribers> subscribers(long channelId) {
        return channels.ask(ChannelsApi.SUBSCRIBERS, new MessagesApi.ChannelId(channelId))
                .emitOn(loop);
    }

    @Override
    public Uni<Set<Long>> followedBy(long userId) {
        return follows.ask(userId).emitOn(loop);
    }

    @Override
    public Uni<People> author(Caller.User reader, long authorId) {
        return directory
                .peopleIfCached(reader.id(), authorId)
                .map(Unis::just)
                .orElseGet(() -> directory.people(reader, List.of(authorId)).emitOn(loop));
    }

    @Override
    public Uni<ChannelsApi.InboxViews> inboxViews(ChannelsApi.InboxQuery query) {
        return channels.ask(ChannelsApi.INBOX_VIEWS, query).emitOn(loop);
    }

    private static Uni<List<Set<Long>>> followedBy(List<Long> users, Peer posts) {
        return posts.ask(PostsApi.FOLLOWED, new AuthApi.UserIds(Set.copyOf(users)))
                .map(found -> users.stream()
                        .map(user -> found.byUser().getOrDefault(user, Set.of()))
                        .toList());
    }
}
