package io.parley.messages.personal;

import io.parley.api.user.Relations;
import io.parley.events.Event;
import io.parley.messages.access.AccessStore;
import io.parley.messages.message.MessageRow;
import io.parley.persistence.WriteLock;
import io.parley.persistence.membership.MembershipCopy;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class MessageData implements PersonalData {

    /** The tombstones keep their places in channels and threads, and no longer say whose they were. */
    private static final String ERASE =
            """
            with batch as (select id, channel_id, is_deleted from message where user_id = $1 order by id limit %d),
                 mentions as (delete from mention where message_id in (select id from batch))
            update message m
            set %s,
                user_id = %d, idempotency_key = null, request_digest = null
            from batch left join channel c on c.id = batch.channel_id
            where m.id = batch.id
            returning batch.is_deleted as was_deleted, c.type, c.version, %%s as membership_version, %s""".formatted(Purge.BATCH, MessageRow.ERASED, Relations.NO_USER.userId(), MessageRow.COLUMNS);

    private final String erase;

    MessageData(AccessStore access) {
        this.erase = ERASE.formatted(access.membershipVersionSql());
    }

    @Override
    public List<Purge> purges() {
        return List.of(
                new Purge.InSql("message where user_id = $1", erase, MessageData::deletion),
                Purge.deleting("mention", "user_id = $1"),
                MembershipCopy.PURGE);
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.WHOLE_DATABASE;
    }

    /** A copy of the channel that awaits its rebuild costs the event, and does not hold up the erasure. */
    private static Optional<Event> deletion(Row row) {
        return row.getBoolean("was_deleted") || row.getString("type") == null
                ? Optional.empty()
                : Optional.of(MessageRow.readDeletion(row));
    }
}
