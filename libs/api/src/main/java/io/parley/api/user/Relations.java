package io.parley.api.user;

import java.util.HashSet;
import java.util.Set;

/** Whom one user mutes and blocks, and who blocks them. */
public record Relations(long userId, Set<Long> muted, Set<Long> blocked, Set<Long> blockedBy) {
    /** Stands for a caller who is not a user. */
    public static final Relations NO_USER = new Relations(0, Set.of(), Set.of(), Set.of());

    public boolean blocksEitherWay(long otherId) {
        return blocked.contains(otherId) || blockedBy.contains(otherId);
    }

    public boolean silences(long otherId) {
        return muted.contains(otherId) || blocksEitherWay(otherId);
    }

    /** Everyone whose messages a default listing leaves out. */
    public Set<Long> silenced() {
        Set<Long> all = new HashSet<>(muted);
        all.addAll(blocked);
        all.addAll(blockedBy);
        return all;
    }
}
