package io.parley.streaming.facts;

import io.parley.api.internal.AuthApi;
import io.parley.api.internal.PostsApi;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Batcher;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Whom each user follows. Unlike their cached relations, it never trails the posts in the journal. */
@Singleton
public final class KnownFollows extends KnownSets<Set<Long>> {
    private final Batcher<Long, Set<Long>> questions;

    KnownFollows(Peers peers) {
        super(Set::size);
        Peer posts = peers.get(Peers.Name.POSTS);
        questions = new Batcher<>(users -> posts.ask(PostsApi.FOLLOWED, new AuthApi.UserIds(Set.copyOf(users)))
                .map(found -> users.stream()
                        .map(user -> found.byUser().getOrDefault(user, Set.of()))
                        .toList()));
    }

    @Override
    Uni<Set<Long>> fetch(long userId) {
        return questions.ask(userId);
    }
}
