package io.parley.channels.pm;

import io.parley.access.Caller;
import io.parley.access.Workspace;
import io.parley.channels.channel.Channel;
import io.parley.persistence.DatabaseFailures;
import io.parley.persistence.Sql;
import io.parley.runtime.Batcher;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks up private-message channels by their members. The lookups that come together share one statement. */
@Singleton
class Conversations {
    /** The limit and offsets keep it to lookups by index, however small the tables were when it was planned. */
    private static final String BY_MEMBERS = """
            select members_digest, id, not exists (select from hand_over where channel_id = c.id offset 0), array(
              select member from unnest(owner_id || writers_user_ids) as member
              where not exists (select from subscription where user_id = member and channel_id = c.id offset 0)
                and not exists (select from mute where user_id = member and channel_id = c.id offset 0))
            from unnest($1::text[]) as asked,
                 lateral (select id, members_digest, owner_id, writers_user_ids from channel where members_digest = asked limit 1) c""";

    /**
     * What a message to the channel must still see to.
     *
     * @param isReplicated whether {@code messages-service} has confirmed the channel's latest access
     * @param absent the members with neither a mute nor a subscription, not even a paused one
     */
    record Conversation(long channelId, boolean isReplicated, Set<Long> absent) {}

    private final Pool pool;
    private final Batcher<String, Optional<Conversation>> lookups = new Batcher<>(this::withDigests);

    Conversations(Pool pool) {
        this.pool = pool;
    }

    Uni<Optional<Conversation>> between(Caller.User asker, Set<Long> members, @Nullable Workspace workspace) {
        return lookups.submitFor(asker.id(), Channel.digestOf(members, workspace));
    }

    private Uni<List<Optional<Conversation>>> withDigests(List<String> digests) {
        return Sql.map(pool, BY_MEMBERS, row -> row.getString(0), Conversations::read, (Object)
                        digests.toArray(String[]::new))
                .map(found -> digests.stream()
                        .map(digest -> Optional.ofNullable(found.get(digest)))
                        .toList())
                .onFailure()
                .transform(DatabaseFailures::explain);
    }

    private static Conversation read(Row row) {
        return new Conversation(row.getLong(1), row.getBoolean(2), Set.copyOf(Arrays.asList(row.getArrayOfLongs(3))));
    }
}
