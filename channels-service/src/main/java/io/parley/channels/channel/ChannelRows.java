package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.persistence.Columns;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Optional;

/** How a channel is kept in its table. */
final class ChannelRows {
    /** With the key that made it, if any. */
    record Written(Channel channel, Optional<IdempotencyKey> key) {
        ChannelAccess access() {
            return channel.access();
        }
    }

    static final String SELECT = """
            select id, version, type, owner_id, inactive, false as abridged, annotations, members_digest,
                   idempotency_key, request_digest, readers_audience, readers_immutable, readers_user_ids,
                   writers_audience, writers_immutable, writers_user_ids, editors_audience, editors_immutable, editors_user_ids
            from channel""";

    static final Columns<Written> COLUMNS = columns();

    private static final String CHANGEABLE = """
            version, inactive, open_to_all_users, annotations, search_document, readers_audience, readers_immutable,
            readers_user_ids, writers_audience, writers_immutable, writers_user_ids, editors_audience, editors_immutable,
            editors_user_ids""";

    private static final String CHANGEABLE_VALUES = CHANGEABLE.replace("_user_ids", "_user_ids::bigint[]");

    static final String INSERT = """
            insert into channel (id, created_at, type, owner_id, members_digest, idempotency_key, request_digest, %s)
            select id, clock_timestamp(), type, owner_id, members_digest, idempotency_key, request_digest, %s
            from %s""".formatted(CHANGEABLE, CHANGEABLE_VALUES, COLUMNS.rows());

    /** Of one channel. */
    static final String UPDATE = "update channel set (%s) = (select %s from %s) where id = ($1::bigint[])[1]"
            .formatted(CHANGEABLE, CHANGEABLE_VALUES, COLUMNS.rows());

    private ChannelRows() {}

    static Channel read(Row row) {
        ChannelAccess access = new ChannelAccess(
                row.getLong("id"),
                row.getInteger("version"),
                row.getString("type"),
                row.getLong("owner_id"),
                row.getBoolean("inactive"),
                readAcl(row, AclKind.READERS),
                readAcl(row, AclKind.WRITERS),
                readAcl(row, AclKind.EDITORS));
        return new Channel(
                access, Json.readList(row.getString("annotations"), Annotation[].class), row.getBoolean("abridged"));
    }

    private static Acl readAcl(Row row, AclKind kind) {
        return Acl.of(
                Audience.valueOf(row.getString(kind.field() + "_audience")),
                row.getBoolean(kind.field() + "_immutable"),
                row.getArrayOfLongs(kind.field() + "_user_ids"));
    }

    private static Columns<Written> columns() {
        Columns<Written> columns = new Columns<Written>()
                .bigint("id", row -> row.access().id())
                .bigint("version", row -> (long) row.access().version())
                .text("type", row -> row.access().type())
                .bigint("owner_id", row -> row.access().ownerId())
                .bool("inactive", row -> row.access().isInactive())
                .bool("open_to_all_users", row -> row.access().openToAllUsers())
                .text("annotations", row -> Json.text(row.channel().annotations()))
                .text(
                        "search_document",
                        row -> ChannelIndex.documentOf(row.channel().annotations())
                                .toTsvector())
                .text("members_digest", row -> row.channel().membersDigest().orElse(null))
                .idempotencyKey(Written::key);
        for (AclKind kind : AclKind.values()) {
            columns = columns.text(
                            kind.field() + "_audience",
                            row -> kind.of(row.access()).audience().name())
                    .bool(
                            kind.field() + "_immutable",
                            row -> kind.of(row.access()).immutable())
                    .text(
                            kind.field() + "_user_ids",
                            row -> Sql.idsAsText(kind.of(row.access()).userIds()));
        }
        return columns;
    }
}
