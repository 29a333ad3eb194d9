package io.parley.api.user;

/**
 * Whether one user follows another.
 *
 * @param position rises with each change, and is the follow's place in both users' lists
 */
public record Follow(long userId, long targetId, boolean follows, long position) {}
