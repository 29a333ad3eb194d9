package io.parley.acceptance.faults.check;

import static io.parley.acceptance.faults.check.Promise.COUNTS_CANNOT_DRIFT;
import static io.parley.acceptance.faults.check.Promise.FAILURES_ARE_CLEAN;
import static io.parley.acceptance.faults.check.Promise.INBOXES_END_RIGHT;
import static io.parley.acceptance.faults.check.Promise.NO_DOUBLES;
import static io.parley.acceptance.faults.check.Promise.ONE_ORDER;
import static io.parley.acceptance.faults.check.Promise.READ_WHAT_WAS_WRITTEN;
import static io.parley.acceptance.faults.check.Promise.REMOVED_MEANS_REMOVED;
import static io.parley.acceptance.faults.check.Promise.RESUME_IS_WHOLE;
import static io.parley.acceptance.faults.check.Promise.STORED_MEANS_STORED;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.InboxRow;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op;
import io.parley.acceptance.faults.history.Op.AclChanged;
import io.parley.acceptance.faults.history.Op.Answered;
import io.parley.acceptance.faults.history.Op.Counted;
import io.parley.acceptance.faults.history.Op.Deleted;
import io.parley.acceptance.faults.history.Op.Denied;
import io.parley.acceptance.faults.history.Op.Fetched;
import io.parley.acceptance.faults.history.Op.Framed;
import io.parley.acceptance.faults.history.Op.InboxFetched;
import io.parley.acceptance.faults.history.Op.InboxFramed;
import io.parley.acceptance.faults.history.Op.InboxPaged;
import io.parley.acceptance.faults.history.Op.Marked;
import io.parley.acceptance.faults.history.Op.MarkerSeen;
import io.parley.acceptance.faults.history.Op.Paged;
import io.parley.acceptance.faults.history.Op.Published;
import io.parley.acceptance.faults.history.Op.Published.Kind;
import io.parley.acceptance.faults.history.Op.ResumeRefused;
import io.parley.acceptance.faults.history.Op.Sent;
import io.parley.acceptance.faults.history.Op.ShownInInbox;
import io.parley.acceptance.faults.history.Op.Subscribed;
import io.parley.acceptance.faults.history.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The checker can fail: each test spoils a sound history in one way. */
class PromiseTest {
    private static final String ROOM = "1";
    private static final Item ONE = new Item(1, "one");
    private static final Item THREE = new Item(3, "three");
    private static final Item GONE = new Item(3, null);
    private static final Item FIVE = new Item(5, "five @ann");

    private static final InboxRow BEFORE_FIVE = row(0, 0, 1, ONE);
    private static final InboxRow AT_THE_END = row(1, 1, 1, FIVE);

    private final Op page = new Paged("@ann", ROOM, 0, List.of(ONE, GONE, FIVE), false, at(90));
    private final Op fetched = new Fetched(ROOM, List.of(ONE, GONE, FIVE));
    private final Op counted = new Counted("@ann", ROOM, 1, 1, 1);

    /** The guest comes and goes between the first message and the second, which is then deleted. */
    private final List<Op> ops = new ArrayList<>(List.of(
            new Subscribed("s", "@ann", ROOM, 0, at(0)),
            new AclChanged("@guest", ROOM, true, at(10)),
            sent(ONE, 20),
            new Framed("g", "@guest", ROOM, ONE, 25),
            new AclChanged("@guest", ROOM, false, at(30)),
            sent(THREE, 40),
            sent(FIVE, 50),
            new Denied("@guest", ROOM, at(55)),
            new Deleted(ROOM, 3, at(60)),
            new Marked("@ann", ROOM, 1, at(70)),
            new MarkerSeen("@ann", ROOM, 1, at(80)),
            new Answered("GET", 503, true, at(85)),
            page,
            framed(ONE),
            framed(THREE),
            framed(FIVE),
            framed(GONE),
            event(Kind.CHANNEL_CHANGED, 1),
            event(Kind.CHANNEL_CHANGED, 2),
            event(Kind.CHANNEL_CHANGED, 3),
            event(Kind.MESSAGE_CREATED, 1),
            event(Kind.MESSAGE_CREATED, 3),
            event(Kind.MESSAGE_CREATED, 5),
            event(Kind.MESSAGE_DELETED, 3),
            event(Kind.MARKER_MOVED, 1),
            new InboxPaged("@ann", Map.of(ROOM, row(1, 0, 0, ONE))),
            inboxFrame(BEFORE_FIVE),
            inboxFrame(AT_THE_END),
            new InboxPaged("@guest", Map.of(ROOM, BEFORE_FIVE)),
            new ShownInInbox("@guest", ROOM, ONE, 26),
            new InboxFramed("@guest", ROOM, Optional.empty()),
            fetched,
            counted,
            new InboxFetched("@ann", Map.of(ROOM, AT_THE_END)),
            new InboxFetched("@guest", Map.of())));

    @Test
    void aSoundHistoryPassesEvenIfKafkaRepeatsAnEvent() {
        ops.add(event(Kind.MESSAGE_CREATED, 1));

        assertBreaks();
    }

    @Test
    void aLostMessage() {
        ops.add(new Sent("@ann", ROOM, "lost", List.of(7L), at(100)));

        assertBreaks(STORED_MEANS_STORED);
    }

    @Test
    void aLostEventOfEachKind() {
        for (Op event : List.of(
                event(Kind.MESSAGE_CREATED, 5),
                event(Kind.MESSAGE_DELETED, 3),
                event(Kind.CHANNEL_CHANGED, 3),
                event(Kind.MARKER_MOVED, 1))) {
            ops.remove(event);
            assertBreaks(STORED_MEANS_STORED);
            ops.add(event);
        }
    }

    @Test
    void aDoubledMessage() {
        Item again = new Item(7, ONE.text());
        replace(fetched, new Fetched(ROOM, List.of(ONE, GONE, FIVE, again)));
        replace(counted, new Counted("@ann", ROOM, 1, 2, 1));
        ops.addAll(List.of(event(Kind.MESSAGE_CREATED, 7), framed(again)));

        assertBreaks(NO_DOUBLES);
    }

    @Test
    void aSkippedPostOrADamagedFile() {
        ops.addAll(List.of(new Op.Posted(2, "two", true), new Op.ReadToTheEnd("@ann")));
        assertBreaks(Promise.TIMELINES_ARE_WHOLE);

        Op damaged = new Op.PostSeen("@ann", new Item(2, "two"), "tw");
        ops.add(damaged);
        assertBreaks(Promise.TIMELINES_ARE_WHOLE);

        replace(damaged, new Op.PostSeen("@ann", new Item(2, "two"), "two"));
        assertBreaks();
    }

    @Test
    void aDoubledFrame() {
        ops.add(framed(FIVE));

        assertBreaks(NO_DOUBLES);
    }

    @Test
    void messagesReorderedInKafka() {
        swap(event(Kind.MESSAGE_CREATED, 3), event(Kind.MESSAGE_CREATED, 5));

        assertBreaks(ONE_ORDER);
    }

    @Test
    void messagesReorderedOnAStream() {
        swap(framed(THREE), framed(FIVE));

        assertBreaks(ONE_ORDER);
    }

    @Test
    void aMessagePlacedBeforeOneThatWasAcknowledgedEarlier() {
        replace(sent(FIVE, 50), sent(FIVE, 35));

        assertBreaks(ONE_ORDER);
    }

    @Test
    void aPageThatSkips() {
        replace(page, new Paged("@ann", ROOM, 0, List.of(ONE, FIVE), false, at(90)));

        assertBreaks(ONE_ORDER);
    }

    @Test
    void eachKindOfLeak() {
        for (Op leak : List.of(
                new Framed("g", "@guest", ROOM, FIVE, 58),
                new ShownInInbox("@guest", ROOM, FIVE, 58),
                new Paged("@guest", ROOM, 3, List.of(FIVE), false, at(58)))) {
            ops.add(leak);
            assertBreaks(REMOVED_MEANS_REMOVED);
            ops.remove(leak);
        }
        replace(sent(FIVE, 50), new Sent("@guest", ROOM, FIVE.text(), List.of(5L), at(50)));
        assertBreaks(REMOVED_MEANS_REMOVED);
    }

    @Test
    void eachKindOfStaleRead() {
        for (Op stale : List.of(
                new Paged("@ann", ROOM, 3, List.of(), false, at(95)),
                new Paged("@ann", ROOM, 1, List.of(THREE, FIVE), false, at(95)),
                new MarkerSeen("@ann", ROOM, 0, at(95)),
                new Denied("@guest", ROOM, at(15)))) {
            ops.add(stale);
            assertBreaks(READ_WHAT_WAS_WRITTEN);
            ops.remove(stale);
        }
    }

    @Test
    void aStreamMayStopShortOnlyIfItSaysSoAndMayNeverSkip() {
        ops.remove(framed(GONE));
        assertBreaks(RESUME_IS_WHOLE);

        ops.add(new ResumeRefused("s", "expired"));
        assertBreaks();

        ops.remove(framed(THREE));
        assertBreaks(RESUME_IS_WHOLE);
    }

    @Test
    void aCountThatDrifted() {
        replace(counted, new Counted("@ann", ROOM, 1, 2, 1));

        assertBreaks(COUNTS_CANNOT_DRIFT);
    }

    @Test
    void channelFramesMayBeMergedOrRepeatedButTheLastMustCome() {
        ops.remove(inboxFrame(BEFORE_FIVE));
        ops.add(inboxFrame(AT_THE_END));
        assertBreaks();

        ops.removeIf(inboxFrame(AT_THE_END)::equals);
        assertBreaks(INBOXES_END_RIGHT);
    }

    @Test
    void aLastChannelFrameThatIsWrongInAnyOneWay() {
        for (InboxRow stale : List.of(
                row(2, 1, 1, FIVE),
                row(1, 0, 1, FIVE),
                row(1, 1, 0, FIVE),
                row(1, 1, 1, THREE),
                new InboxRow(false, 1, 1, 1, Optional.of(FIVE), Set.of("@ann")),
                new InboxRow(true, 1, 1, 1, Optional.of(FIVE), Set.of("@ann", "@guest")))) {
            ops.add(inboxFrame(stale));
            assertBreaks(INBOXES_END_RIGHT);
            ops.add(inboxFrame(AT_THE_END));
            assertBreaks();
        }
    }

    @Test
    void aChannelThatStaysInAnInboxUntilANewStreamFetchesItsPage() {
        ops.remove(new InboxFramed("@guest", ROOM, Optional.empty()));
        assertBreaks(INBOXES_END_RIGHT);

        ops.add(new InboxPaged("@guest", Map.of()));
        assertBreaks();
    }

    @Test
    void aChannelThatWronglyLeavesAnInbox() {
        ops.add(new InboxFramed("@ann", ROOM, Optional.empty()));

        assertBreaks(INBOXES_END_RIGHT);
    }

    @Test
    void anErrorAHangOrARejectionWithNoRetryAfter() {
        for (int status : List.of(500, 404, Answered.HUNG, 503)) {
            Op answer = new Answered("GET", status, false, at(95));
            ops.add(answer);
            assertBreaks(FAILURES_ARE_CLEAN);
            ops.remove(answer);
        }
    }

    private void assertBreaks(Promise... promises) {
        Map<Promise, List<String>> broken = Promise.brokenBy(new History(ops));
        assertThat(broken.keySet()).as("%s", broken).containsExactly(promises);
    }

    private void replace(Op sound, Op spoilt) {
        ops.set(ops.indexOf(sound), spoilt);
    }

    private void swap(Op first, Op second) {
        Collections.swap(ops, ops.indexOf(first), ops.indexOf(second));
    }

    private static Span at(long time) {
        return new Span(time, time + 1);
    }

    private static Op sent(Item item, long time) {
        return new Sent("@ann", ROOM, item.text(), List.of(item.id(), item.id()), at(time));
    }

    private static Op framed(Item item) {
        return new Framed("s", "@ann", ROOM, item, 99);
    }

    private static InboxRow row(int unread, int mentions, long lastReadId, Item recent) {
        return new InboxRow(unread > 0, unread, mentions, lastReadId, Optional.of(recent), Set.of("@ann"));
    }

    private static Op inboxFrame(InboxRow row) {
        return new InboxFramed("@ann", ROOM, Optional.of(row));
    }

    private static Op event(Kind kind, long number) {
        return new Published(kind + "-" + number, kind, ROOM, number, "@ann");
    }
}
