package io.parley.auth.relation;

import io.parley.api.user.Relations;
import java.util.Set;

enum RelationKind {
    MUTE("mute", "muted"),
    BLOCK("block", "blocked");

    final String verb;
    final String column;

    RelationKind(String verb, String column) {
        this.verb = verb;
        this.column = column;
    }

    Set<Long> targetsIn(Relations relations) {
        return this == MUTE ? relations.muted() : relations.blocked();
    }
}
