package io.parley.auth.relation;

import io.parley.auth.UserLocks;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Transaction;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Mutes and blocks, and their undoing. Asking for what is already so changes nothing, and succeeds. */
@Singleton
final class RelationChanges {
    private final RelationStore store;
    private final int maxPerUser;

    RelationChanges(RelationStore store, Limits limits) {
        this.store = store;
        this.maxPerUser = limits.relationsPerUser();
    }

    Uni<Void> set(long userId, long targetId, RelationKind kind, boolean on) {
        if (userId == targetId) {
            throw ErrorCode.INVALID_INPUT.exception("You cannot " + kind.verb + " yourself.");
        }
        return UserLocks.forUser(
                userId,
                transaction -> store.findById(new Relation.Key(userId, targetId))
                        .replaceIfNullWith(() -> new Relation(userId, targetId))
                        .chain(relation ->
                                relation.is(kind) == on ? Unis.done() : change(transaction, relation, kind, on)));
    }

    private Uni<Void> change(Transaction transaction, Relation relation, RelationKind kind, boolean on) {
        return (on ? checkRoom(relation.userId, kind) : Unis.done())
                .map(room -> relation.set(kind, on))
                .call(() -> relation.muted || relation.blocked ? store.persist(relation) : store.remove(relation))
                .chain(event -> transaction.publish(event));
    }

    private Uni<Void> checkRoom(long userId, RelationKind kind) {
        return store.countOf(userId, kind)
                .invoke(count -> {
                    if (count >= maxPerUser) {
                        throw ErrorCode.LIMIT_EXCEEDED.exception(
                                "A user may " + kind.verb + " at most " + maxPerUser + " others.");
                    }
                })
                .replaceWithVoid();
    }
}
