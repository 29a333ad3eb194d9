package io.parley.channels.channel;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stores new channels with their first subscribers, many to a transaction. It locks the whole database, because lists of
 * channels span owners and must not skip an id.
 */
@Singleton
public class NewChannels {
    /** The inner select hides the count from the planner, which would otherwise plan anew for each. */
    private static final String FRESH_IDS =
            "select nextval('channel_id_seq') from generate_series(1, (select $1::int)) order by 1";

    private static final String BY_MEMBERS = ChannelRows.SELECT + " where members_digest = any($1)";
    private static final String BY_KEYS = """
            with asked (user_id, key) as (select * from unnest($1::bigint[], $2::text[])),
                 made as (select user_id, key, id as made_id, request_digest as digest from asked join channel on owner_id = user_id and idempotency_key = key
                          union all
                          select asked.*, channel_id, request_digest from asked join former_key f on (f.user_id, f.idempotency_key) = (asked.user_id, key))
            select user_id, key as idempotency_key, digest as request_digest, c.* from made, lateral (%s where id = made_id) c""".formatted(ChannelRows.SELECT);

    private final Pool pool;
    private final ChannelStore channels;
    private final SubscriptionStore subscriptions;
    private final GroupCommit<NewChannelBatch.Request, Channel> commits;

    NewChannels(Pool pool, ChannelStore channels, SubscriptionStore subscriptions) {
        this.pool = pool;
        this.channels = channels;
        this.subscriptions = subscriptions;
        this.commits = new GroupCommit<>(pool, any -> WriteLock.WHOLE_DATABASE, this::store);
    }

    /** If the key has made a channel already, or these people have a private one, it gives that and changes nothing. */
    public Uni<Channel> create(Channel wanted, Optional<IdempotencyKey> key, Set<Long> invitees) {
        return channels.resolve(pool, wanted, invitees)
                .chain(resolved -> commits.submit(
                        wanted.access().ownerId(), new NewChannelBatch.Request(resolved, key, invitees)));
    }

    private Uni<List<Decision<Channel>>> store(SqlTransaction transaction, List<NewChannelBatch.Request> requests) {
        SqlClient sql = transaction.sql();
        Set<Long> invitees = requests.stream()
                .flatMap(request -> request.invitees().stream())
                .collect(toSet());
        return Uni.combine()
                .all()
                .unis(
                        madeWithKeys(sql, requests),
                        ofSameMembers(sql, requests),
                        Sql.list(sql, FRESH_IDS, row -> row.getLong(0), requests.size()),
                        subscriptions.loadForNewChannels(sql, invitees))
                .with(NewChannelBatch::new)
                .chain(batch -> decideAndWrite(transaction, batch, requests));
    }

    private Uni<List<Decision<Channel>>> decideAndWrite(
            SqlTransaction transaction, NewChannelBatch batch, List<NewChannelBatch.Request> requests) {
        List<Decision<Channel>> decisions = Decision.each(requests, batch::decide);
        transaction.writeAtCommit(ChannelRows.INSERT, ChannelRows.COLUMNS.parametersOf(batch.created()));
        batch.created().stream()
                .map(ChannelRows.Written::access)
                .filter(ChannelAccess::hasGroups)
                .forEach(channel -> ChannelRows.linkGroups(transaction, channel));
        return subscriptions.save(transaction, batch.subscriptions()).replaceWith(decisions);
    }

    private static Uni<IdempotencyResults<Channel>> madeWithKeys(
            SqlClient sql, List<NewChannelBatch.Request> requests) {
        Stream<Optional<IdempotencyKey>> keys = requests.stream().map(NewChannelBatch.Request::key);
        return IdempotencyResults.load(sql, BY_KEYS, ChannelRows::read, keys);
    }

    private static Uni<Map<String, Channel>> ofSameMembers(SqlClient sql, List<NewChannelBatch.Request> requests) {
        String[] digests = requests.stream()
                .flatMap(request -> request.wanted().membersDigest().stream())
                .toArray(String[]::new);
        return digests.length == 0
                ? Unis.just(Map.of())
                : Sql.map(sql, BY_MEMBERS, row -> row.getString("members_digest"), ChannelRows::read, (Object) digests);
    }
}
