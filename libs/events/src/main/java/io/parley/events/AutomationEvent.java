package io.parley.events;

/** For tracks and actions alone, and so only in the journal. */
public sealed interface AutomationEvent extends Event {

    long userId();

    @Override
    default String key() {
        return Long.toString(userId());
    }

    record SignedIn(long userId) implements AutomationEvent {}

    /** A post or a message took this position in a track's list. */
    record Tracked(long userId, long trackId, long itemId, long position) implements AutomationEvent {}
}
