package io.parley.api.request;

import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import java.util.Set;

/** The messages that a listing, or a stream of it, leaves out. */
public record MessageFilter(boolean includeDeleted, boolean includeMachine, boolean includeMuted) {
    public static MessageFilter of(Query query) {
        return new MessageFilter(
                query.flag("include_deleted", true), query.flag("include_machine"), query.flag("include_muted"));
    }

    public Set<Long> hiddenAuthors(Relations viewer) {
        return includeMuted ? viewer.blockedBy() : viewer.hiddenUserIds();
    }

    /** Whether a listing shows this message, or did before it was deleted. */
    public boolean matchesIgnoringDeletion(Message message, Relations viewer) {
        return (includeMachine || !message.machineOnly())
                && !viewer.blockedBy().contains(message.userId())
                && (includeMuted || !viewer.hides(message.userId()));
    }
}
