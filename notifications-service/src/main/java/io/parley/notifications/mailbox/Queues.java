package io.parley.notifications.mailbox;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.errors.ApiException;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.notifications.engine.RulesByOwner;
import io.parley.notifications.language.Condition;
import io.parley.notifications.language.Effect;
import io.parley.notifications.rule.ConditionReader;
import io.parley.notifications.rule.Rule;
import io.parley.notifications.rule.RuleStore;
import io.parley.notifications.rule.StoredRule;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.text.Unicode;
import io.parley.views.MailboxItem;
import io.parley.views.QueueRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Delta queues. Each is one more rule of its user's, and holds what that rule has fired on since the last poll. */
@Singleton
final class Queues {
    private static final int MAX_NAME_LENGTH = 200;

    private final QueueStore store;
    private final RuleStore rules;
    private final ConditionReader tests;
    private final Journal journal;
    private final QueuePoll.Beans beans;
    private final JournalEventLoop loop;

    /** The queue's own test and effect, and the user's rules that have a say. */
    private record Feed(Supplier<Condition> test, Effect effect, List<StoredRule> others) {

        RulesByOwner rulesFor(QueueStore.Lease lease) {
            Rule queue =
                    new Rule(QueuePoll.RULE_ID, lease.user(), ZoneOffset.UTC, lease.startsAt(), test.get(), effect);
            return new RulesByOwner(
                    Stream.concat(Stream.of(queue), others.stream().map(StoredRule::compile))
                            .toList());
        }
    }

    Queues(
            QueueStore store,
            RuleStore rules,
            ConditionReader tests,
            Journal journal,
            QueuePoll.Beans beans,
            JournalEventLoop loop) {

        this.store = store;
        this.rules = rules;
        this.tests = tests;
        this.journal = journal;
        this.beans = beans;
        this.loop = loop;
    }

    Uni<List<MailboxItem>> poll(CallContext call, String name, QueueRequest request, BooleanSupplier clientLeft) {
        Caller.User user = call.caller().requireUser(Scope.STREAM);
        int timeout = requireNonNullElse(request.timeout(), 0);
        if (timeout < 0 || timeout > QueueRequest.MAX_TIMEOUT) {
            throw ApiException.invalid("timeout", "must be from 0 to " + QueueRequest.MAX_TIMEOUT + " seconds");
        }
        Unicode.requireAtMost("name", Unicode.requireStorable("name", name), MAX_NAME_LENGTH);
        Instant deadline = Instant.now().plusSeconds(timeout);
        return feedOf(call, request)
                .chain(feed -> store.take(user, name, journal.endOffset())
                        .chain(lease -> loop.call(() -> loop.onWorker(() -> feed.rulesFor(lease))
                                .chain(ruleSet -> new QueuePoll(
                                                beans,
                                                lease,
                                                new QueuePoll.Options(ruleSet, call.display(), deadline, clientLeft))
                                        .run()))));
    }

    private Uni<Feed> feedOf(CallContext call, QueueRequest request) {
        Caller.User user = call.caller().requireUser();
        Long trackId = request.trackId();
        if (request.test() != null) {
            if (trackId != null) {
                throw ApiException.invalid("test", "must not be given with 'track_id'");
            }
            return tests.read(call, "test", request.test())
                    .map(test -> new Feed(() -> test, Effect.Simple.COLLECT, List.of()));
        }
        Uni<List<StoredRule>> tracksAndFilters = rules.enabledOf(user.id())
                .map(own -> own.stream()
                        .filter(rule -> rule.action() == null || rule.effect() == Effect.Simple.FILTER)
                        .toList());
        return trackId == null
                ? tracksAndFilters.map(others -> new Feed(() -> Condition.Word.ANY, Effect.Simple.NOTHING, others))
                : Unis.both(
                        rules.get(user, RuleStore.Kind.TRACK, trackId),
                        tracksAndFilters,
                        (track, others) -> new Feed(() -> track.compile().test(), Effect.Simple.COLLECT, others));
    }
}
