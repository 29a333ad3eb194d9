package io.parley.auth.relation;

import static java.util.Objects.requireNonNull;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.auth.account.AccountQueries;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Users as one caller sees them, with their own mutes, blocks and follows marked. */
@Singleton
public final class UserViews {
    private final AccountQueries accounts;
    private final RelationStore relations;
    private final FollowCopy follows;

    UserViews(AccountQueries accounts, RelationStore relations, FollowCopy follows) {
        this.follows = follows;
        this.accounts = accounts;
        this.relations = relations;
    }

    public Uni<UserView> one(CallContext call, long userId) {
        return userViews(call.caller(), List.of(userId))
                .map(userViews ->
                        userViews.view(userId, call.display()).orElseThrow(() -> ApiException.notFound("user")));
    }

    /** In the order given, without deleted users. */
    public Uni<List<UserView>> many(CallContext call, Collection<Long> userIds) {
        return userViews(call.caller(), userIds)
                .map(userViews -> userIds.stream()
                        .flatMap(id -> userViews.view(id, call.display()).stream())
                        .toList());
    }

    public Uni<UserViewContext> userViews(Caller viewer, Collection<Long> userIds) {
        return relationsOf(viewer)
                .chain(known -> known.hasMoreFollowers()
                        ? follows.followersAmong(userIds, known.userId())
                                .map(found -> known.withFollows(known.following(), found))
                        : Unis.just(known))
                .chain(ofViewer -> accounts.profilesById(userIds).map(found -> new UserViewContext(found, ofViewer)));
    }

    private Uni<Relations> relationsOf(Caller viewer) {
        return viewer.userId()
                .map(id -> relations.of(List.of(id)).map(found -> requireNonNull(found.get(id))))
                .orElseGet(() -> Unis.just(Relations.NO_USER));
    }
}
