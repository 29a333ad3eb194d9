package io.parley.auth.relation;

import io.parley.events.UserEvent;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;

/** How one user stands to another. There is a row only while they mute or block them. */
@Entity
@IdClass(Relation.Key.class)
class Relation {
    record Key(long userId, long targetId) {}

    @Id
    long userId;

    @Id
    long targetId;

    boolean muted;
    boolean blocked;

    protected Relation() {}

    Relation(long userId, long targetId) {
        this.userId = userId;
        this.targetId = targetId;
    }

    boolean is(RelationKind kind) {
        return kind == RelationKind.MUTE ? muted : blocked;
    }

    /** Gives the event that tells of the change. */
    UserEvent.RelationChanged set(RelationKind kind, boolean on) {
        boolean wasMuted = muted;
        boolean wasBlocked = blocked;
        muted = kind == RelationKind.MUTE ? on : muted;
        blocked = kind == RelationKind.BLOCK ? on : blocked;
        return new UserEvent.RelationChanged(userId, targetId, muted, blocked, wasMuted, wasBlocked);
    }
}
