package io.parley.channels.subscription;

import static java.util.stream.Collectors.toSet;

import io.parley.errors.Problem;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;

@ApplicationScoped
@WithSession
public class MuteStore implements PanacheRepositoryBase<MuteRow, Long> {
    static final int MAX_PER_USER = 5_000;

    public Uni<Set<Long>> mutedAmong(long userId, List<Long> channelIds) {
        return channelsWhere("userId = ?1 and channelId in ?2", userId, channelIds);
    }

    Uni<Set<Long>> mutedBy(long userId) {
        return channelsWhere("userId = ?1", userId);
    }

    Uni<Void> add(long channelId, long userId) {
        return remove(channelId, userId)
                .chain(() -> count("userId", userId))
                .invoke(MuteStore::checkRoom)
                .chain(() -> persistAndFlush(new MuteRow(channelId, userId)))
                .replaceWithVoid();
    }

    /** Gives whether there was a mute. */
    Uni<Boolean> remove(long channelId, long userId) {
        return delete("channelId = ?1 and userId = ?2", channelId, userId).map(removed -> removed > 0);
    }

    private static void checkRoom(long muted) {
        if (muted >= MAX_PER_USER) {
            throw Problem.LIMIT_EXCEEDED.because("A user may mute at most " + MAX_PER_USER + " channels.");
        }
    }

    private Uni<Set<Long>> channelsWhere(String condition, Object... parameters) {
        return list(condition, parameters)
                .map(rows -> rows.stream().map(row -> row.channelId).collect(toSet()));
    }
}
