package io.parley.notifications.rule;

import io.parley.access.Caller;
import io.parley.notifications.language.Condition;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.MatchContext;
import io.parley.notifications.language.RuleEvent;
import java.time.Instant;
import java.time.ZoneId;

/** A track or an action, ready to be applied. Its owner has the app and the scopes of the token that made it. */
public record Rule(long id, Caller.User owner, ZoneId zone, Instant startsAt, Condition test, Effect effect) {

    public boolean isTrack() {
        return effect == Effect.Simple.COLLECT;
    }

    public boolean isFilter() {
        return effect == Effect.Simple.FILTER;
    }

    public Rule from(Instant start) {
        return new Rule(id, owner, zone, start, test, effect);
    }

    public boolean appliesTo(RuleEvent ruleEvent) {
        return !ruleEvent.time().isBefore(startsAt)
                && isAskedAbout(ruleEvent)
                && test.holds(new MatchContext(ruleEvent, owner.id(), id, zone));
    }

    /** A track has the original already, and an import must not set off another. */
    private boolean isAskedAbout(RuleEvent ruleEvent) {
        if (ruleEvent instanceof RuleEvent.Item item) {
            return isTrack() ? item.resenderId() == null : !(item.imported() && effect instanceof Effect.Import);
        }
        return !isTrack() && test.names(((RuleEvent.Notice) ruleEvent).kind());
    }
}
