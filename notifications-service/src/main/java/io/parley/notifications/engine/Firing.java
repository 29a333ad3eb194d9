package io.parley.notifications.engine;

import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;

/** A rule that takes effect, at an offset of the journal. A private one concerns a channel that not every user may read. */
public record Firing(long offset, Rule rule, RuleEvent ruleEvent, boolean isPrivate) {

    /** The post or the message, or else the other user. */
    public long subjectId() {
        return ruleEvent instanceof RuleEvent.Item item ? item.id() : ((RuleEvent.Notice) ruleEvent).otherId();
    }
}
