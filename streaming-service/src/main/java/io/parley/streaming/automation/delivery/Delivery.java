package io.parley.streaming.automation.delivery;

import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.rule.StoredRule;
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

    static String causeOf(Happening happening) {
        return happening instanceof Happening.Notice notice
                ? notice.kind().name().toLowerCase(Locale.ROOT)
                : ITEM;
    }

    long ownerId() {
        return action.owner().id();
    }
}
