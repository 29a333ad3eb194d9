package io.parley.notifications.delivery;

import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.StoredRule;
import java.time.Instant;
import java.util.Locale;

/**
 * An action's firing that is yet to take effect.
 *
 * @param cause {@link #ITEM}, or the kind of event in lower case
 * @param subjectId the post or the message, or else the other user
 */
record Delivery(long id, StoredRule action, String cause, long subjectId, Instant happenedAt, int failures) {

    static final String ITEM = "item";

    static String causeOf(RuleEvent ruleEvent) {
        return ruleEvent instanceof RuleEvent.Notice notice
                ? notice.kind().name().toLowerCase(Locale.ROOT)
                : ITEM;
    }

    long ownerId() {
        return action.owner().id();
    }
}
