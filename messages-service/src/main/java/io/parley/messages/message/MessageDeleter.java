package io.parley.messages.message;

import io.parley.access.Caller;
import io.parley.api.message.Message;
import io.parley.errors.ErrorCode;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Turns a message into its tombstone. */
@Singleton
class MessageDeleter {
    private static final String ERASE = """
            with mentions as (delete from mention where message_id = $1)
            update message m
            set %s
            from channel c
            where m.id = $1 and not m.is_deleted and c.id = m.channel_id
            returning c.type, c.version, %%s as membership_version,
            %s""".formatted(MessageRow.ERASED, MessageRow.COLUMNS);

    private final String erase;
    private final Pool pool;
    private final MessageStore store;

    MessageDeleter(Pool pool, MessageStore store, AccessStore access) {
        this.erase = ERASE.formatted(access.membershipVersionSql());
        this.pool = pool;
        this.store = store;
    }

    /** Deleting twice gives the tombstone again, and no second event. */
    Uni<Message> erase(Caller.User user, Message message) {
        if (message.userId() != user.id()) {
            throw ErrorCode.FORBIDDEN.exception("Only its author may delete a message.");
        }
        return SqlTransaction.run(
                        pool,
                        WriteLock.WHOLE_DATABASE,
                        transaction -> Sql.list(transaction.sql(), erase, MessageRow::readDeletion, message.id())
                                .chain(transaction::publish)
                                .chain(() -> store.byIds(transaction.sql(), List.of(message.id()))))
                .map(tombstones -> tombstones.get(0));
    }
}
