package io.parley.auth.relation;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.auth.token.Grants;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whom users mute and block. Only they may know, and the apps that they have authorized. */
@Singleton
final class RelationLists {
    private final RelationStore store;
    private final Grants grants;

    RelationLists(RelationStore store, Grants grants) {
        this.store = store;
        this.grants = grants;
    }

    Uni<Set<Long>> of(Caller.Identified caller, long userId, RelationKind kind) {
        return of(caller, List.of(userId), kind)
                .map(lists -> Optional.ofNullable(lists.get(userId))
                        .orElseThrow(() -> ErrorCode.FORBIDDEN.exception(
                                "Only that user, and the apps they have authorized, may see whom they " + kind.verb
                                        + ".")));
    }

    /** Leaves out the users whose lists the caller may not see. */
    Uni<Map<Long, Set<Long>>> of(Caller.Identified caller, List<Long> userIds, RelationKind kind) {
        return visibleTo(caller, userIds)
                .chain(store::of)
                .map(found -> found.values().stream().collect(toMap(Relations::userId, kind::targetsIn)));
    }

    private Uni<Set<Long>> visibleTo(Caller.Identified caller, List<Long> userIds) {
        return caller instanceof Caller.User user
                ? Unis.just(userIds.contains(user.id()) ? Set.of(user.id()) : Set.of())
                : grants.among(caller.source().clientId(), userIds);
    }
}
