package io.parley.channels.personal;

import io.parley.access.Audience;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.channels.channel.DeletedUserRemover;
import io.parley.channels.member.MemberRole;
import io.parley.channels.view.ChannelView;
import io.parley.persistence.Sql;
import io.parley.persistence.personal.ExportPart;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** This service's parts of an export. */
final class ChannelExport {
    /** Room for the longest ACL on a page of one, which fetches two rows. */
    private static final int MAX_READERS_PER_PAGE = 200_000;

    private static final String OF_USER = "select group_id from membership where user_id = $1 and state <> 'REMOVED'";

    record Invited(long channelId, MemberRole role, Instant createdAt, int uses) {}

    record OwnChannel(
            long id,
            String type,
            Instant createdAt,
            boolean isInactive,
            ChannelView.AclView readers,
            ChannelView.AclView writers,
            ChannelView.AclView editors,
            List<Annotation> annotations) {}

    record Membership(long channelId, String type, boolean reader, boolean writer, boolean editor) {}

    record Subscribed(long channelId, @Nullable Long resumesAfter) {}

    record Muted(long channelId) {}

    record InGroup(long id, String name, boolean member, boolean creator) {}

    record InWorkspace(String key, String name) {}

    static final ExportPart<OwnChannel> OWNED =
            new ExportPart<>("""
            select id as pagination_id, type, created_at, inactive, annotations,
                   readers_audience, readers_immutable,
                   case when cardinality(readers_user_ids) * cast($2 as bigint) <= %d then readers_user_ids end
                       as readers_user_ids,
                   writers_audience, writers_immutable, writers_user_ids,
                   editors_audience, editors_immutable, editors_user_ids,
                   readers_group_ids, writers_group_ids, editors_group_ids
            from channel where owner_id = $1""".formatted(MAX_READERS_PER_PAGE), ChannelExport::ownChannel);

    static final ExportPart<Membership> MEMBERSHIPS = new ExportPart<>(
            """
            select id as pagination_id, type, $1 = any(readers_user_ids) as reader,
                   $1 = any(writers_user_ids) as writer, $1 = any(editors_user_ids) as editor
            from channel where %s""".formatted(DeletedUserRemover.LISTS_USER),
            row -> new Membership(
                    row.getLong("pagination_id"),
                    row.getString("type"),
                    row.getBoolean("reader"),
                    row.getBoolean("writer"),
                    row.getBoolean("editor")));

    static final ExportPart<Subscribed> SUBSCRIPTIONS = new ExportPart<>(
            "select channel_id as pagination_id, resumes_after from subscription where user_id = $1",
            row -> new Subscribed(row.getLong("pagination_id"), row.getLong("resumes_after")));

    static final ExportPart<Muted> MUTES = new ExportPart<>(
            "select channel_id as pagination_id from mute where user_id = $1",
            row -> new Muted(row.getLong("pagination_id")));

    static final ExportPart<InGroup> GROUPS = new ExportPart<>(
            """
            select id as pagination_id, name, id in (%1$s) as member, creator_id is not distinct from $1 as creator from user_group
            where kind <> 'WORKSPACE' and deleted_at is null and id in (%1$s union select id from user_group where creator_id = $1)""".formatted(OF_USER),
            row -> new InGroup(
                    row.getLong("pagination_id"),
                    row.getString("name"),
                    row.getBoolean("member"),
                    row.getBoolean("creator")));

    static final ExportPart<InWorkspace> WORKSPACES = new ExportPart<>(
            "select id as pagination_id, key, name from user_group where kind = 'WORKSPACE' and id in (" + OF_USER
                    + ")",
            row -> new InWorkspace(row.getString("key"), row.getString("name")));

    /** Without their codes, which would let whoever has the export join. */
    static final ExportPart<Invited> INVITATIONS = new ExportPart<>(
            "select id as pagination_id, channel_id, role, created_at, uses from invitation where creator_id = $1",
            row -> new Invited(
                    row.getLong("channel_id"),
                    MemberRole.valueOf(row.getString("role")),
                    Sql.timeIn(row, "created_at"),
                    row.getInteger("uses")));

    private ChannelExport() {}

    private static OwnChannel ownChannel(Row row) {
        return new OwnChannel(
                row.getLong("pagination_id"),
                row.getString("type"),
                Sql.timeIn(row, "created_at"),
                row.getBoolean("inactive"),
                acl(row, "readers"),
                acl(row, "writers"),
                acl(row, "editors"),
                Json.readList(row.getString("annotations"), Annotation[].class));
    }

    private static ChannelView.AclView acl(Row row, String list) {
        Audience audience = Audience.valueOf(row.getString(list + "_audience"));
        Long[] userIds = row.getArrayOfLongs(list + "_user_ids");
        return new ChannelView.AclView(
                audience == Audience.PUBLIC,
                audience == Audience.ANY_USER,
                row.getBoolean(list + "_immutable"),
                userIds == null ? null : new TreeSet<>(Arrays.asList(userIds)),
                new TreeSet<>(Arrays.asList(row.getArrayOfLongs(list + "_group_ids"))),
                null);
    }
}
