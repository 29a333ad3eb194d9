package io.parley.channels.invitation;

import io.parley.access.ChannelAccess;
import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.parley.text.Unicode;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jboss.logging.Logger;

@Singleton
class InvitationStore {
    private static final Logger LOG = Logger.getLogger(InvitationStore.class);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int CODE_BYTES = 16;

    private static final String SELECT = "select * from invitation where ";
    private static final String LIVE =
            "channel_id = $1 and not revoked and expires_at > $2 and (max_uses is null or uses < max_uses)";

    private static final String INSERT = """
            insert into invitation (code, channel_id, creator_id, role, expires_at, max_uses, idempotency_key, request_digest)
            values ($1, $2, $3, $4, $5, $6, $7, $8) returning *""";

    private static final String USE = """
            with used as (insert into invitation_use values ($1, $2)) update invitation set uses = uses + 1 where id = $1""";

    private final Pool pool;
    private final Clock clock;

    InvitationStore(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    /** A code that was copied with spaces around it, or in capitals, is the same code. */
    Uni<Invitation> withCode(SqlClient sql, String code) {
        return Sql.list(sql, SELECT + "code = $1", Invitation::read, normalize(code))
                .map(found -> ApiException.firstOrNotFound("invitation", found));
    }

    /** Refuses a key that was used for a different invitation. */
    Uni<Optional<Invitation>> madeWith(SqlClient sql, IdempotencyKey key) {
        return Sql.list(sql, SELECT + "creator_id = $1 and idempotency_key = $2", row -> row, key.userId(), key.key())
                .invoke(rows -> rows.forEach(row -> key.requireSameRequestAs(row.getString("request_digest"))))
                .map(rows -> rows.stream().map(Invitation::read).findFirst());
    }

    /** Those that are not revoked, expired or used up. */
    Uni<List<Invitation>> liveIn(SqlClient sql, long channelId) {
        return Sql.list(
                sql, SELECT + LIVE, Invitation::read, channelId, clock.instant().atOffset(ZoneOffset.UTC));
    }

    Uni<Invitation> insert(
            SqlClient sql,
            ChannelAccess channel,
            long creatorId,
            InvitationRequest request,
            Optional<IdempotencyKey> key) {
        byte[] code = new byte[CODE_BYTES];
        RANDOM.nextBytes(code);
        return Sql.list(
                        sql,
                        INSERT,
                        Invitation::read,
                        HexFormat.of().formatHex(code),
                        channel.id(),
                        creatorId,
                        request.roleIn(channel).name(),
                        clock.instant().plus(request.lifetime()).atOffset(ZoneOffset.UTC),
                        request.checkedMaxUses(),
                        key.map(IdempotencyKey::key).orElse(null),
                        key.map(IdempotencyKey::requestDigest).orElse(null))
                .map(inserted -> inserted.get(0));
    }

    /** By its id or its code. It is kept for a day at most, so that a retry finds it. */
    Uni<Invitation> revoke(SqlClient sql, long channelId, String idOrCode) {
        String update = """
                update invitation set revoked = true, expires_at = least(expires_at, now())
                where channel_id = $1 and (id = $2 or code = $3) returning *""";
        return Sql.list(
                        sql,
                        update,
                        Invitation::read,
                        channelId,
                        Ids.parse(idOrCode).orElse(null),
                        normalize(idOrCode))
                .map(found -> ApiException.firstOrNotFound("invitation", found));
    }

    Uni<Boolean> wasUsedBy(SqlClient sql, Invitation invitation, long userId) {
        return Sql.longs(
                        sql,
                        "select user_id from invitation_use where invitation_id = $1 and user_id = $2",
                        invitation.id(),
                        userId)
                .map(found -> !found.isEmpty());
    }

    void use(SqlTransaction transaction, Invitation invitation, long userId) {
        transaction.writeAtCommit(USE, invitation.id(), userId);
    }

    @Scheduled(every = "10m", delayed = "1m")
    Uni<Void> forgetExpired() {
        return Sql.update(pool, "delete from invitation where expires_at < now() - interval '1 day'")
                .plug(Unis.logAndContinue(LOG, "Expired invitations will be deleted later"));
    }

    private static String normalize(String code) {
        return Unicode.requireStorable("code", code).strip().toLowerCase(Locale.ROOT);
    }
}
