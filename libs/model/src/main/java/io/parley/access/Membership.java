package io.parley.access;

/** How one user stands to one group or workspace. */
public record Membership(long groupId, long userId, State state) {
    public enum State {
        /** Kept, so that copies of the group learn of the removal. */
        REMOVED,
        /** Has the group's access, but did not let whoever added them fill their inbox. */
        MEMBER,
        /** Also has the group's channels in their inbox. */
        SUBSCRIBED
    }

    public boolean holds() {
        return state != State.REMOVED;
    }
}
