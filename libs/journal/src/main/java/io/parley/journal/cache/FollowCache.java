package io.parley.journal.cache;

import io.parley.api.user.Follow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;

/** The users whom each user follows. Unlike cached relations, it is never behind the posts in the journal. */
@Singleton
public final class FollowCache extends IdSetCache<Set<Long>> {

    private final ServiceLookups lookups;

    public FollowCache(ServiceLookups lookups) {
        super(Set::size);
        this.lookups = lookups;
    }

    public void update(Follow follow) {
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
