package io.parley.channels.channel;

import io.parley.database.IdempotencyKey;
import io.parley.database.Transaction;
import io.parley.errors.ApiException;
import io.parley.events.ChannelEvent;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.Set;

/** Reads and writes channels, with no regard to who is asking. */
@ApplicationScoped
@WithSession
public class ChannelStore implements PanacheRepositoryBase<ChannelRow, Long> {
    /** The search label of a channel's tags. */
    public static final String TAG = "tag";

    public Uni<Channel> get(long id) {
        return row(id).map(ChannelRow::toChannel);
    }

    public Uni<Optional<Channel>> privateChannelOf(Set<Long> members) {
        return first("membersDigest = ?1", ChannelRow.digestOf(members)).map(row -> row.map(ChannelRow::toChannel));
    }

    /** Refuses a key that made a channel from a different request. */
    Uni<Optional<Channel>> madeWith(IdempotencyKey key) {
        return first("ownerId = ?1 and idempotencyKey = ?2", key.userId(), key.key())
                .invoke(earlier -> earlier.ifPresent(row -> key.requireSameRequestAs(row.requestDigest)))
                .map(earlier -> earlier.map(ChannelRow::toChannel));
    }

    public Uni<Channel> insert(Transaction transaction, Channel channel, Optional<IdempotencyKey> key) {
        ChannelRow row = new ChannelRow(channel);
        key.ifPresent(row::rememberKey);
        return persistAndFlush(row)
                .map(ChannelRow::toChannel)
                .call(stored -> transaction.publish(new ChannelEvent.Created(stored.access(), stored.annotations())));
    }

    Uni<Channel> replace(Transaction transaction, Channel channel) {
        return row(channel.id())
                .invoke(row -> row.become(channel))
                .call(() -> flush())
                .map(ChannelRow::toChannel)
                .call(stored -> transaction.publish(new ChannelEvent.Updated(stored.access(), stored.annotations())));
    }

    private Uni<ChannelRow> row(long id) {
        return findById(id).onItem().ifNull().failWith(() -> ApiException.notFound("channel"));
    }

    private Uni<Optional<ChannelRow>> first(String condition, Object... parameters) {
        return list(condition, parameters).map(rows -> rows.stream().findFirst());
    }
}
