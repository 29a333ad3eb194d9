package io.parley.streaming.user.state;

import io.parley.access.Caller;
import io.parley.api.stream.Subscription;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.events.StreamEvent;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Applies one transaction's changes to the streams that it has read. A change that is refused alters nothing. */
final class StreamBatch {

    /** A stream that counts towards its user's and its token's limits. */
    record Open(String id, long userId, String tokenId) {}

    /** The event is absent if no other replica need hear of the change. */
    record Changed(StoredStream stream, Optional<StreamEvent> event) {}

    private final Map<String, StreamRow> rows = new HashMap<>();
    private final Map<Long, Map<String, Open>> openByUser = new HashMap<>();
    private final Set<String> touched = new LinkedHashSet<>();
    private final Set<Long> creators = new HashSet<>();
    private final StreamLimits limits;
    private final Instant now;

    StreamBatch(List<StreamRow> found, List<Open> open, StreamLimits limits, Instant now) {
        found.forEach(row -> rows.put(row.stream().id(), row));
        open.forEach(one -> openOf(one.userId()).put(one.id(), one));
        this.limits = limits;
        this.now = now;
    }

    Changed create(Caller.User user, String id, StreamOptions options, Cursor start) {
        checkRoom(user, id);
        creators.add(user.id());
        return new Changed(
                connect(user, new StoredStream(id, 1, options, StoredSubscriptions.NONE, StreamCursors.at(start), now)),
                Optional.empty());
    }

    /** Only a socket that may still be open has to be told. */
    Changed resume(Caller.User user, String id, StreamOptions options, Cursor start) {
        checkRoom(user, id);
        StreamRow before = require(user, id);
        int epoch = before.stream().epoch() + 1;
        return new Changed(
                connect(
                        user,
                        new StoredStream(
                                id, epoch, options, before.stream().subscriptions(), StreamCursors.at(start), now)),
                before.connected() ? Optional.of(new StreamEvent.Resumed(id, epoch)) : Optional.empty());
    }

    Changed subscribe(Caller.User user, String id, Subscription wanted) {
        StoredStream changed = change(user, id, all -> all.with(wanted, limits.subscriptions()));
        return new Changed(
                changed,
                Optional.of(new StreamEvent.Subscribed(
                        id, wanted.withSerial(changed.subscriptions().serial()))));
    }

    Changed unsubscribe(Caller.User user, String id, String subscriptionId) {
        StoredStream changed = change(user, id, all -> all.without(subscriptionId));
        return new Changed(
                changed,
                Optional.of(new StreamEvent.Unsubscribed(
                        id, subscriptionId, changed.subscriptions().serial())));
    }

    Changed remove(Caller.User user, String id) {
        StreamRow removed = require(user, id);
        rows.remove(id);
        openOf(user.id()).remove(id);
        touched.add(id);
        return new Changed(removed.stream(), Optional.of(new StreamEvent.Deleted(id)));
    }

    List<StreamRow> saved() {
        return touched.stream().flatMap(id -> Stream.ofNullable(rows.get(id))).toList();
    }

    List<String> removed() {
        return touched.stream().filter(id -> !rows.containsKey(id)).toList();
    }

    /** The users who have one more stream. */
    Set<Long> creators() {
        return creators;
    }

    private StoredStream connect(Caller.User user, StoredStream stream) {
        openOf(user.id()).put(stream.id(), new Open(stream.id(), user.id(), user.tokenId()));
        return save(new StreamRow(user.id(), user.tokenId(), true, stream));
    }

    private StoredStream change(Caller.User user, String id, UnaryOperator<StoredSubscriptions> edit) {
        StreamRow row = require(user, id);
        return save(row.with(edit.apply(row.stream().subscriptions())));
    }

    private StoredStream save(StreamRow row) {
        rows.put(row.stream().id(), row);
        touched.add(row.stream().id());
        return row.stream();
    }

    /** Another user's stream is as good as none. */
    private StreamRow require(Caller.User user, String id) {
        return Optional.ofNullable(rows.get(id))
                .filter(row -> row.userId() == user.id() && !row.stream().hasExpired(now))
                .orElseThrow(() -> ApiException.notFound("connection"));
    }

    private void checkRoom(Caller.User user, String id) {
        List<Open> others = openOf(user.id()).values().stream()
                .filter(open -> !open.id().equals(id))
                .toList();
        long ofToken = others.stream()
                .filter(open -> open.tokenId().equals(user.tokenId()))
                .count();
        checkBelow(limits.perToken(), ofToken, "token");
        checkBelow(limits.perUser(), others.size(), "user");
    }

    private Map<String, Open> openOf(long userId) {
        return openByUser.computeIfAbsent(userId, absent -> new HashMap<>());
    }

    private static void checkBelow(int limit, long open, String holder) {
        if (open >= limit) {
            throw ErrorCode.TOO_MANY_STREAMS.exception("A " + holder + " may have at most " + limit + " open streams.");
        }
    }
}
