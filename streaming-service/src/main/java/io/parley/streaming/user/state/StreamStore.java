package io.parley.streaming.user.state;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.stream.Subscription;
import io.parley.database.Queries;
import io.parley.database.Transaction;
import io.parley.database.Turn;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.events.StreamEvent;
import io.parley.service.Unis;
import io.parley.text.Unicode;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** User streams in the database. Each change reaches the replica with the socket through the journal. */
@ApplicationScoped
public class StreamStore implements PanacheRepositoryBase<StreamRow, String> {
    private static final String OPEN = "userId = ?1 and id <> ?2 and connected and seenAt > ?3";

    private static final String DROP_OLDEST_WAITING = """
            delete from user_stream where id in (
                select id from user_stream where user_id = ?1 and not connected order by seen_at desc offset ?2)""";

    private static final String RECORD = """
            update user_stream s
            set connected = c.connected, received = c.received, sent = c.sent, scanned = c.scanned, seen_at = now()
            from json_to_recordset(cast(cast(?1 as text) as json))
                as c (id text, epoch integer, connected boolean, received text, sent text, scanned text)
            where s.id = c.id and s.epoch = c.epoch and s.connected""";

    private final StreamLimits limits;

    StreamStore(StreamLimits limits) {
        this.limits = limits;
    }

    /** Another user's stream is as good as none. */
    @WithSession
    public Uni<Optional<StoredStream>> of(Caller.User user, String id) {
        return owned(user, id, LockModeType.NONE).map(row -> row.map(StreamRow::toStream));
    }

    public Uni<StoredStream> create(Caller.User user, Options options, Cursor start) {
        StreamRow row = new StreamRow(user, options, start);
        return Transaction.run(
                Turn.ofUser(user.id()),
                transaction -> checkRoom(user, row.id)
                        .chain(() -> Queries.update(DROP_OLDEST_WAITING, user.id(), limits.perUser()))
                        .chain(() -> persist(row))
                        .map(StreamRow::toStream));
    }

    public Uni<StoredStream> resume(Caller.User user, String id, Options options, Cursor start) {
        return Transaction.run(
                Turn.ofUser(user.id()),
                transaction -> checkRoom(user, id)
                        .chain(() -> require(user, id))
                        .invoke(row -> row.connect(user, options, start))
                        .call(row -> transaction.publish(new StreamEvent.Resumed(id, row.epoch)))
                        .map(StreamRow::toStream));
    }

    public Uni<StreamEvent> subscribe(Caller.User user, String id, Subscription wanted) {
        return change(
                user,
                id,
                row -> Unis.just(new StreamEvent.Subscribed(
                        id, wanted.withSerial(row.change(all -> all.with(wanted, limits.subscriptions()))))));
    }

    public Uni<StreamEvent> unsubscribe(Caller.User user, String id, String subscriptionId) {
        return change(
                user,
                id,
                row -> Unis.just(new StreamEvent.Unsubscribed(
                        id, subscriptionId, row.change(all -> all.without(subscriptionId)))));
    }

    public Uni<StreamEvent> remove(Caller.User user, String id) {
        return change(user, id, row -> delete(row).replaceWith(new StreamEvent.Deleted(id)));
    }

    @WithTransaction
    public Uni<Void> record(List<Checkpoint> checkpoints) {
        return Queries.update(RECORD, Json.text(checkpoints)).replaceWithVoid();
    }

    /** For the replica with the socket, unless another has taken the stream over. */
    @WithTransaction
    public Uni<Void> discard(String id, int epoch) {
        return delete("id = ?1 and epoch = ?2", id, epoch).replaceWithVoid();
    }

    /** Expired streams stay a while, so that a late client can be told why it cannot resume. */
    @WithTransaction
    public Uni<Void> dropLongExpired() {
        return delete("seenAt < ?1", Instant.now().minus(StoredStream.RESUMABLE_FOR.multipliedBy(6)))
                .replaceWithVoid();
    }

    private Uni<StreamEvent> change(Caller.User user, String id, Function<StreamRow, Uni<? extends StreamEvent>> edit) {
        return Transaction.run(
                Turn.ofUser(user.id()),
                transaction -> require(user, id).<StreamEvent>chain(edit).call(event -> transaction.publish(event)));
    }

    private Uni<Optional<StreamRow>> owned(Caller.User user, String id, LockModeType lock) {
        return findById(Unicode.requireStorable("connection_id", id), lock)
                .map(row -> Optional.ofNullable(row).filter(found -> found.userId == user.id()));
    }

    /** Locks the row, because checkpoints take no turn. */
    private Uni<StreamRow> require(Caller.User user, String id) {
        return owned(user, id, LockModeType.PESSIMISTIC_WRITE)
                .map(row -> row.filter(found -> !found.toStream().hasExpired(Instant.now()))
                        .orElseThrow(() -> ApiException.notFound("connection")));
    }

    private Uni<Void> checkRoom(Caller.User user, String id) {
        Instant alive = Instant.now().minus(Checkpoint.TRUSTED_FOR);
        return count(OPEN + " and tokenId = ?4", user.id(), id, alive, user.tokenId())
                .invoke(open -> checkBelow(limits.perToken(), open, "token"))
                .chain(() -> count(OPEN, user.id(), id, alive))
                .invoke(open -> checkBelow(limits.perUser(), open, "user"))
                .replaceWithVoid();
    }

    private static void checkBelow(int limit, long open, String holder) {
        if (open >= limit) {
            throw Problem.TOO_MANY_STREAMS.because("A " + holder + " may have at most " + limit + " open streams.");
        }
    }
}
