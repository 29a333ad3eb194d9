package io.parley.channels.replication;

import io.parley.views.envelope.WriteVisibility;
import io.smallrye.mutiny.Uni;

/** A write is stored before it is replicated, so a failure to replicate makes it a 202, and not an error. */
public final class Replication {
    private Replication() {}

    public static Uni<WriteVisibility> outcomeOf(Uni<?> replication) {
        return replication.replaceWith(WriteVisibility.VISIBLE).onFailure().recoverWithItem(WriteVisibility.PENDING);
    }
}
