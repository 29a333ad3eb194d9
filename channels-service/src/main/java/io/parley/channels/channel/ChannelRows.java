package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.Memberships;
import io.parley.access.Workspace;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.persistence.Columns;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Optional;

/** How a channel is kept in its table. */
final class ChannelRows {
    /** With the key that made it, if any. */
    record Written(Channel channel, Optional<IdempotencyKey> key) {
        ChannelAccess access() {
            return channel.access();
        }

        Optional<Workspace> ownWorkspace() {
            return Workspace.unlessDefault(access().workspace());
        }
    }

    static final String SELECT = """
            select id, version, type, owner_id, inactive, false as abridged, annotations, members_digest,
                   readers_audience, readers_immutable, readers_user_ids,
                   writers_audience, writers_immutable, writers_user_ids, editors_audience, editors_immutable, editors_user_ids,
                   readers_group_ids, writers_group_ids, editors_group_ids, workspace_id, workspace
            from channel""";

    static final Columns<Written> COLUMNS = columns();

    private static final String CHANGEABLE = """
            version, owner_id, inactive, open_to_all_users, annotations, search_document, readers_audience, readers_immutable,
            readers_user_ids, writers_audience, writers_immutable, writers_user_ids, editors_audience, editors_immutable,
            editors_user_ids, readers_group_ids, writers_group_ids, editors_group_ids""";

    private static final String CHANGEABLE_VALUES = CHANGEABLE.replace("_ids", "_ids::bigint[]");

    static final String INSERT = """
            insert into channel (id, created_at, type, workspace_id, workspace, members_digest, idempotency_key, request_digest, %s)
            select id, clock_timestamp(), type, workspace_id, workspace, members_digest, idempotency_key, request_digest, %s
            from %s""".formatted(CHANGEABLE, CHANGEABLE_VALUES, COLUMNS.rows());

    /** Of one channel. */
    static final String UPDATE = "update channel set (%s) = (select %s from %s) where id = ($1::bigint[])[1]"
            .formatted(CHANGEABLE, CHANGEABLE_VALUES, COLUMNS.rows());

    private static final String UNLINK_GROUPS =
            "delete from channel_group where channel_id = $1 and group_id <> all($2)";
    private static final String LINK_GROUPS = """
            insert into channel_group (channel_id, group_id, inactive) select $1, unnest($2::bigint[]), $3
            on conflict (group_id, channel_id) do update set inactive = excluded.inactive""";

    private ChannelRows() {}

    /** At the commit, and so after a new channel's own row. */
    static void linkGroups(SqlTransaction transaction, ChannelAccess channel) {
        transaction.writeAtCommit(UNLINK_GROUPS, channel.id(), Sql.ids(channel.groupIds()));
        transaction.writeAtCommit(LINK_GROUPS, channel.id(), Sql.ids(channel.groupIds()), channel.isInactive());
    }

    static Channel read(Row row) {
        ChannelAccess access = new ChannelAccess(
                row.getLong("id"),
                row.getInteger("version"),
                row.getString("type"),
                row.getLong("owner_id"),
                row.getBoolean("inactive"),
                readAcl(row, AclKind.READERS),
                readAcl(row, AclKind.WRITERS),
                readAcl(row, AclKind.EDITORS),
                Workspace.ofNullable(row.getLong("workspace_id"), row.getString("workspace")),
                Memberships.NONE);
        return new Channel(
                access, Json.readList(row.getString("annotations"), Annotation[].class), row.getBoolean("abridged"));
    }

    private static Acl readAcl(Row row, AclKind kind) {
        return Acl.of(
                Audience.valueOf(row.getString(kind.field() + "_audience")),
                row.getBoolean(kind.field() + "_immutable"),
                row.getArrayOfLongs(kind.field() + "_user_ids"),
                row.getArrayOfLongs(kind.field() + "_group_ids"));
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
                .bigint(
                        "workspace_id",
                        row -> row.ownWorkspace().map(Workspace::id).orElse(null))
                .text("workspace", row -> row.ownWorkspace().map(Workspace::key).orElse(null))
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
                            row -> Sql.idsAsText(kind.of(row.access()).userIds()))
                    .text(
                            kind.field() + "_group_ids",
                            row -> Sql.idsAsText(kind.of(row.access()).groupIds()));
        }
        return columns;
    }
}
