package io.parley.journal.cache;

import io.parley.api.user.Follow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;

/** Whom each user follows. Unlike their cached relations, it never trails the posts in the journal. */
@Singleton
public final class FollowCache extends IdSetCache<Set<Long>> {

    private final Lookups lookups;

    public FollowCache(Lookups lookups) {
        super(Set::size);
        this.lookups = lookups;
    }

    public void learn(Follow follow) {
        change(follow.userId(), followed -> {
            if (follow.follows()) {
                followed.add(follow.targetId());
            } else {
                followed.remove(follow.targetId());
            }
        });
    }

    @Override
    Uni<Set<Long>> fetch(long userId) {
        return lookups.followedBy(userId).map(HashSet::new);
    }
}
