package io.parley.streaming.automation.engine;

import io.parley.api.user.Follow;
import io.parley.events.AutomationEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.UserEvent;
import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.language.Happening.Notice;
import io.parley.streaming.journal.Entry;
import java.util.Optional;

/** What the journal's events mean to rules. */
final class Happenings {

    private Happenings() {}

    static Optional<Happening> in(Entry entry) {
        Event event = entry.event();
        if (event instanceof MessageEvent.Created sent) {
            return Optional.of(Happening.Item.of(sent.message(), entry.time()));
        }
        if (event instanceof PostEvent.Created posted) {
            return Optional.of(Happening.Item.of(posted.post(), entry.time()));
        }
        if (event instanceof FollowChanged changed) {
            Follow follow = changed.follow();
            return Optional.of(new Notice(
                    follow.follows() ? Notice.Kind.FOLLOWED : Notice.Kind.UNFOLLOWED,
                    entry.time(),
                    follow.targetId(),
                    follow.userId()));
        }
        if (event instanceof UserEvent.Updated updated) {
            return Optional.of(new Notice(Notice.Kind.PROFILE, entry.time(), updated.userId(), updated.userId()));
        }
        return event instanceof AutomationEvent.SignedIn signedIn
                ? Optional.of(new Notice(Notice.Kind.LOGIN, entry.time(), signedIn.userId(), signedIn.userId()))
                : Optional.empty();
    }
}
