package io.parley.messages.access;

import io.parley.access.ChannelAccess;
import io.parley.access.Workspace;
import io.parley.events.ChannelEvent;
import io.parley.messaging.EventProcessor;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Brings the copies in {@link AccessStore} up to date, any number at a time. */
@Singleton
class AccessWriter {
    private static final Columns<ChannelAccess> COLUMNS = new Columns<ChannelAccess>()
            .bigint("id", ChannelAccess::id)
            .bigint("version", channel -> (long) channel.version())
            .text("type", ChannelAccess::type)
            .bigint("owner_id", ChannelAccess::ownerId)
            .bool("is_inactive", ChannelAccess::isInactive)
            .bool("open_to_all_users", ChannelAccess::openToAllUsers)
            .text("readers_audience", channel -> channel.readers().audience().name())
            .text("writers_audience", channel -> channel.writers().audience().name())
            .text("reader_ids", channel -> Sql.idsAsText(channel.readers().userIds()))
            .text("writer_ids", channel -> Sql.idsAsText(channel.writers().userIds()))
            .text("editor_ids", channel -> Sql.idsAsText(channel.editors().userIds()))
            .text("reader_group_ids", channel -> Sql.idsAsText(channel.readers().groupIds()))
            .text("writer_group_ids", channel -> Sql.idsAsText(channel.writers().groupIds()))
            .text("editor_group_ids", channel -> Sql.idsAsText(channel.editors().groupIds()))
            .bigint(
                    "workspace_id",
                    channel -> Workspace.unlessDefault(channel.workspace())
                            .map(Workspace::id)
                            .orElse(null))
            .text(
                    "workspace",
                    channel -> Workspace.unlessDefault(channel.workspace())
                            .map(Workspace::key)
                            .orElse(null));

    private static final String FIELDS = """
            version, type, owner_id, is_inactive, open_to_all_users, readers_audience, writers_audience,
            reader_ids, writer_ids, editor_ids, reader_group_ids, writer_group_ids, editor_group_ids, workspace_id, workspace""";

    private static final String GIVEN = FIELDS.replaceAll("\\w+", "given.$0").replace("_ids", "_ids::bigint[]");

    /** The offset keeps it to one lookup for each channel, whatever the table's size was when it was planned. */
    private static final String UNKNOWN = """
            select id from %s where not exists (
              select from channel join head on channel_id = id
              where id = given.id and (version > given.version or (%s) is not distinct from (%s)) offset 0)""".formatted(COLUMNS.rows(), FIELDS, GIVEN);

    /** The same version again mends a damaged copy. */
    private static final String SAVE =
            """
            insert into channel (id, %1$s) select id, %2$s from %3$s
            on conflict (id) do update set (%1$s) = (%4$s) where channel.version <= excluded.version""".formatted(FIELDS, GIVEN, COLUMNS.rows(), FIELDS.replaceAll("\\w+", "excluded.$0"));

    /** A channel has messages before it has a head only when the copy is being rebuilt. */
    private static final String START_HEADS = """
            insert into head (channel_id, position, messages, recent_message_id)
            select learnt, coalesce(newest, nextval('message_id')), messages, newest
            from (select learnt from unnest($1::bigint[]) as learnt
                  where not exists (select from head where channel_id = learnt offset 0) offset 0) as headless,
                 lateral (select count(*) as messages, max(id) as newest from message where channel_id = learnt) as stored""";

    private final Pool pool;
    private final EventProcessor processor;

    AccessWriter(Pool pool, EventProcessor processor) {
        this.pool = pool;
        this.processor = processor;
    }

    /** A second way for a channel's access to arrive, which works while {@code channels-service} is down. */
    @Incoming("channels")
    Uni<Void> onChanges(ConsumerRecords<String, byte[]> records) {
        return processor.takeAll(
                records,
                ChannelEvent.class,
                changes -> learn(changes.stream().map(ChannelEvent::channel).toList()));
    }

    /** Looks first, because each change arrives twice: by a call and through Kafka. */
    Uni<Void> learn(List<ChannelAccess> channels) {
        List<ChannelAccess> latest = latestOfEach(channels);
        return Sql.list(pool, UNKNOWN, row -> row.getLong(0), COLUMNS.parametersOf(latest))
                .map(Set::copyOf)
                .map(unknown -> latest.stream()
                        .filter(channel -> unknown.contains(channel.id()))
                        .toList())
                .chain(news -> news.isEmpty() ? Unis.done() : save(news));
    }

    /** Takes the lock that sends take, so each send is decided wholly before the change or wholly after it. */
    private Uni<Void> save(List<ChannelAccess> channels) {
        return SqlTransaction.run(pool, WriteLock.WHOLE_DATABASE, transaction -> {
            transaction.writeAtCommit(SAVE, COLUMNS.parametersOf(channels));
            transaction.writeAtCommit(
                    START_HEADS,
                    Sql.ids(channels.stream().map(ChannelAccess::id).toList()));
            return Unis.done();
        });
    }

    private static List<ChannelAccess> latestOfEach(List<ChannelAccess> channels) {
        Map<Long, ChannelAccess> latest = new LinkedHashMap<>();
        channels.forEach(channel ->
                latest.merge(channel.id(), channel, (first, next) -> next.version() >= first.version() ? next : first));
        return List.copyOf(latest.values());
    }
}
