package io.parley.channels.invitation;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.channels.member.MemberRole;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A code with which users join a channel, as editors see it.
 *
 * @param maxUses absent if there is no limit
 */
public record Invitation(
        long id,
        String code,
        long channelId,
        long creatorId,
        MemberRole role,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Integer maxUses,
        int uses,
        boolean isRevoked) {

    static Invitation read(Row row) {
        return new Invitation(
                row.getLong("id"),
                row.getString("code"),
                row.getLong("channel_id"),
                row.getLong("creator_id"),
                MemberRole.valueOf(row.getString("role")),
                Sql.timeIn(row, "created_at"),
                Sql.timeIn(row, "expires_at"),
                row.getInteger("max_uses"),
                row.getInteger("uses"),
                row.getBoolean("revoked"));
    }

    /** It is worth no more than its creator's role, or a removed editor could let themselves back in. */
    void requireUsable(ChannelAccess channel, Instant now) {
        if (isRevoked || !channel.roleOf(creatorId).includes(Role.EDITOR)) {
            throw ErrorCode.GONE.exception("This invitation has been withdrawn.");
        }
        if (!now.isBefore(expiresAt)) {
            throw ErrorCode.GONE.exception("This invitation has expired.");
        }
        if (maxUses != null && uses >= maxUses) {
            throw ErrorCode.GONE.exception("This invitation has been used up.");
        }
    }
}
