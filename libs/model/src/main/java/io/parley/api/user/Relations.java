package io.parley.api.user;

import com.google.common.collect.Sets;
import java.util.Set;

/**
 * Whom one user mutes, blocks and follows, and who blocks and follows them.
 *
 * @param hasMoreFollowers whether {@code followers} is only some of them, since nothing limits their number
 */
public record Relations(
        long userId,
        Set<Long> muted,
        Set<Long> blocked,
        Set<Long> blockedBy,
        Set<Long> following,
        Set<Long> followers,
        boolean hasMoreFollowers) {
    /** Stands for a caller who is not a user. */
    public static final Relations NO_USER = none(0);

    /** All that the way one user is shown to another depends on. */
    public record Relationship(
            boolean self, boolean muted, boolean blocked, boolean notBlocked, boolean follows, boolean followed) {}

    public static Relations none(long userId) {
        return new Relations(userId, Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), false);
    }

    public boolean isUser() {
        return userId != NO_USER.userId;
    }

    public boolean blocksEitherWay(long otherId) {
        return blocked.contains(otherId) || blockedBy.contains(otherId);
    }

    public boolean hides(long otherId) {
        return muted.contains(otherId) || blocksEitherWay(otherId);
    }

    /** Everyone whose messages a default listing leaves out. */
    public Set<Long> hiddenUserIds() {
        return Set.copyOf(Sets.union(muted, blockedEitherWay()));
    }

    /** Everyone who blocks this user, or is blocked by them. */
    public Set<Long> blockedEitherWay() {
        return Sets.union(blocked, blockedBy);
    }

    /** A block ends follows a moment later, and hides them at once. */
    public Relationship relationshipTo(long otherId) {
        boolean notBlocked = !blocksEitherWay(otherId);
        return new Relationship(
                otherId == userId,
                muted.contains(otherId),
                blocked.contains(otherId),
                notBlocked,
                notBlocked && following.contains(otherId),
                notBlocked && followers.contains(otherId));
    }

    /** With follows that are right for the users whom one reply shows. */
    public Relations withFollows(Set<Long> nowFollowing, Set<Long> nowFollowers) {
        return new Relations(userId, muted, blocked, blockedBy, nowFollowing, nowFollowers, false);
    }

    public int size() {
        return muted.size() + blocked.size() + blockedBy.size() + following.size() + followers.size();
    }
}
