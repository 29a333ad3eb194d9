package io.parley.streaming.automation.rule;

import io.parley.access.Caller;
import io.parley.streaming.automation.language.Condition;
import io.parley.streaming.automation.language.Effect;
import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.language.Situation;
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

    public boolean appliesTo(Happening happening) {
        return !happening.time().isBefore(startsAt)
                && isAskedAbout(happening)
                && test.holds(new Situation(happening, owner.id(), id, zone));
    }

    /** A track has the original already, and an import must not set off another. */
    private boolean isAskedAbout(Happening happening) {
        if (happening instanceof Happening.Item item) {
            return isTrack() ? item.resenderId() == null : !(item.imported() && effect instanceof Effect.Import);
        }
        return !isTrack() && test.names(((Happening.Notice) happening).kind());
    }
}
