package io.parley.streaming.facts;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.internal.AuthApi;
import io.parley.api.internal.ChannelsApi;
import io.parley.api.internal.MessagesApi;
import io.parley.api.internal.PostsApi;
import io.parley.api.user.People;
import io.parley.directory.Directory;
import io.parley.errors.Problem;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Batcher;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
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
    private final Directory directory;
    private final Loop loop;

    PeerLookups(Peers peers, Directory directory, Loop loop) {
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
                .peopleAtHand(reader.id(), authorId)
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
