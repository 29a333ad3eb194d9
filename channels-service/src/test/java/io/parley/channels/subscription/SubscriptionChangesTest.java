package io.parley.channels.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.channels.subscription.SubscriptionChanges.Change;
import io.parley.channels.subscription.SubscriptionChanges.Counts;
import io.parley.channels.subscription.SubscriptionChanges.State;
import io.parley.channels.subscription.SubscriptionChanges.SubscriptionKey;
import io.parley.events.SubscriptionEvent;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SubscriptionChangesTest {
    private static final long USER = 7;
    private static final Counts MAX = new Counts(2, 2);
    private static final SubscriptionKey FIRST = new SubscriptionKey(1, USER);
    private static final SubscriptionKey SECOND = new SubscriptionKey(2, USER);

    @Test
    void theLastPlaceGoesToOneRequestOfABatch() {
        SubscriptionChanges changes =
                new SubscriptionChanges(Map.of(SECOND, State.MUTED), Map.of(USER, new Counts(1, 1)), MAX);

        assertThat(changes.subscribe(FIRST)).containsExactly(new SubscriptionEvent.Started(1, Set.of(USER)));
        assertThatThrownBy(() -> changes.subscribe(SECOND)).hasMessageContaining("at most 2 channels");
        assertThat(changes.subscribe(FIRST)).isEmpty();

        assertThat(changes.all()).containsExactly(new Change(FIRST, State.NONE, State.RUNNING));
    }

    @Test
    void aPlaceThatIsGivenUpCanBeTakenInTheSameBatch() {
        SubscriptionChanges changes =
                new SubscriptionChanges(Map.of(FIRST, State.RUNNING), Map.of(USER, new Counts(2, 1)), MAX);

        assertThat(changes.mute(FIRST, false)).containsExactly(new SubscriptionEvent.Ended(1, Set.of(USER)));
        assertThatThrownBy(() -> changes.mute(SECOND, false)).hasMessageContaining("mute at most 2");
        assertThat(changes.subscribe(SECOND)).hasSize(1);
    }

    @Test
    void subscribingAgainTakesALaterPlace() {
        SubscriptionKey other = new SubscriptionKey(1, USER + 1);
        SubscriptionChanges changes =
                new SubscriptionChanges(Map.of(FIRST, State.RUNNING), Map.of(USER, new Counts(1, 0)), MAX);

        changes.unsubscribe(FIRST, false);
        changes.subscribe(other);
        changes.subscribe(FIRST);

        assertThat(changes.all())
                .containsExactly(
                        new Change(other, State.NONE, State.RUNNING), new Change(FIRST, State.RUNNING, State.RUNNING));
    }

    @Test
    void anInvitationPassesOverTheMutedTheFullTheSubscribedAndStrangers() {
        Acl readers = new Acl(Audience.LISTED, false, Set.of(2L, 3L, 4L, 5L));
        ChannelAccess channel = new ChannelAccess(1, 1, "a.b", 1, false, readers, Acl.NOBODY, Acl.NOBODY);
        SubscriptionChanges changes = new SubscriptionChanges(
                Map.of(
                        new SubscriptionKey(1, 2),
                        State.MUTED,
                        new SubscriptionKey(1, 4),
                        State.RUNNING,
                        new SubscriptionKey(1, 5),
                        new State(true, 9L, false)),
                Map.of(3L, MAX),
                MAX);

        assertThat(changes.invite(channel, Set.of(1L, 2L, 3L, 4L, 5L, 6L)))
                .containsExactly(new SubscriptionEvent.Started(1, Set.of(1L, 5L)));
    }

    @Test
    void onlyWhatThereIsToUndoBecomesAPause() {
        SubscriptionChanges changes =
                new SubscriptionChanges(Map.of(FIRST, State.MUTED), Map.of(USER, new Counts(0, 1)), MAX);

        assertThat(changes.unsubscribeUntil(FIRST, 9)).isEmpty();
        assertThat(changes.unmuteFrom(SECOND, 9)).isEmpty();
        assertThat(changes.unmuteFrom(FIRST, 9)).containsExactly(new SubscriptionEvent.Paused(1, USER, 9));

        assertThat(changes.all()).containsExactly(new Change(FIRST, State.MUTED, new State(true, 9L, false)));
    }
}
