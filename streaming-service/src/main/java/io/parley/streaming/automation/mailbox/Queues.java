package io.parley.streaming.automation.mailbox;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.mailbox.Letter;
import io.parley.api.mailbox.QueueRequest;
import io.parley.errors.ApiException;
import io.parley.service.Unis;
import io.parley.service.identity.Call;
import io.parley.streaming.Loop;
import io.parley.streaming.automation.engine.Rulebook;
import io.parley.streaming.automation.language.Condition;
import io.parley.streaming.automation.language.Effect;
import io.parley.streaming.automation.rule.Rule;
import io.parley.streaming.automation.rule.RuleStore;
import io.parley.streaming.automation.rule.StoredRule;
import io.parley.streaming.automation.rule.Tests;
import io.parley.streaming.journal.Journal;
import io.parley.text.Unicode;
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
    private final Tests tests;
    private final Journal journal;
    private final Poll.Works works;
    private final Loop loop;

    /** The queue's own test and effect, and the user's rules that have a say. */
    private record Feed(Supplier<Condition> test, Effect effect, List<StoredRule> others) {

        Rulebook bookFor(QueueStore.Turn turn) {
            Rule queue = new Rule(Poll.RULE_ID, turn.user(), ZoneOffset.UTC, turn.startsAt(), test.get(), effect);
            return new Rulebook(Stream.concat(Stream.of(queue), others.stream().map(StoredRule::compile))
                    .toList());
        }
    }

    Queues(QueueStore store, RuleStore rules, Tests tests, Journal journal, Poll.Works works, Loop loop) {

        this.store = store;
        this.rules = rules;
        this.tests = tests;
        this.journal = journal;
        this.works = works;
        this.loop = loop;
    }

    Uni<List<Letter>> poll(Call call, String name, QueueRequest request, BooleanSupplier clientLeft) {
        Caller.User user = call.caller().requireUser(Scope.STREAM);
        int timeout = requireNonNullElse(request.timeout(), 0);
        if (timeout < 0 || timeout > QueueRequest.MAX_TIMEOUT) {
            throw ApiException.invalid("timeout", "must be from 0 to " + QueueRequest.MAX_TIMEOUT + " seconds");
        }
        if (Unicode.length(Unicode.requireStorable("name", name)) > MAX_NAME_LENGTH) {
            throw ApiException.overLimit("name", MAX_NAME_LENGTH, "characters");
        }
        Instant deadline = Instant.now().plusSeconds(timeout);
        return feedOf(call, request)
                .chain(feed -> store.take(user, name, journal.head())
                        .chain(turn -> loop.call(() -> loop.onWorker(() -> feed.bookFor(turn))
                                .chain(book -> new Poll(
                                                works, turn, new Poll.Wish(book, call.display(), deadline, clientLeft))
                                        .run()))));
    }

    private Uni<Feed> feedOf(Call call, QueueRequest request) {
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
