package io.parley.streaming.automation.engine;

import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.rule.Rule;

/** A rule that takes effect, at an offset of the journal. A private one concerns a channel that not every user may read. */
public record Firing(long offset, Rule rule, Happening happening, boolean isPrivate) {

    /** The post or the message, or else the other user. */
    public long subjectId() {
        return happening instanceof Happening.Item item ? item.id() : ((Happening.Notice) happening).otherId();
    }
}
