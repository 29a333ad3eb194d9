package io.parley.auth.relation;

import static java.util.Objects.requireNonNull;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.auth.account.AccountQueries;
import io.parley.errors.ApiException;
import io.parley.runtime.Call;
import io.parley.runtime.Unis;
import io.parley.views.People;
import io.parley.views.UserView;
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

    public Uni<UserView> one(Call call, long userId) {
        return people(call.caller(), List.of(userId))
                .map(people -> people.view(userId, call.display()).orElseThrow(() -> ApiException.notFound("user")));
    }

    /** In the order given, without deleted users. */
    public Uni<List<UserView>> many(Call call, Collection<Long> userIds) {
        return people(call.caller(), userIds)
                .map(people -> userIds.stream()
                        .flatMap(id -> people.view(id, call.display()).stream())
                        .toList());
    }

    public Uni<People> people(Caller viewer, Collection<Long> userIds) {
        return relationsOf(viewer)
                .chain(known -> known.hasMoreFollowers()
                        ? follows.followersAmong(userIds, known.userId())
                                .map(found -> known.withFollows(known.following(), found))
                        : Unis.just(known))
                .chain(ofViewer -> accounts.profilesById(userIds).map(found -> new People(found, ofViewer)));
    }

    private Uni<Relations> relationsOf(Caller viewer) {
        return viewer.userId()
                .map(id -> relations.of(List.of(id)).map(found -> requireNonNull(found.get(id))))
                .orElseGet(() -> Unis.just(Relations.NO_USER));
    }
}
