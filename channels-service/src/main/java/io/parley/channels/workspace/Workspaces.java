package io.parley.channels.workspace;

import io.parley.access.Caller;
import io.parley.access.Memberships;
import io.parley.access.Workspace;
import io.parley.api.request.UserRef;
import io.parley.channels.group.Group;
import io.parley.channels.group.GroupStore;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Picks the workspace of something new, and tells who is in one. A null workspace has everyone in it. */
@Singleton
public class Workspaces {
    private static final String FIELD = "workspace";

    private final Pool pool;
    private final GroupStore groups;
    private final MembershipQueries memberships;
    private final UserLookups lookups;
    private final Visibility visibility;

    Workspaces(
            Pool pool, GroupStore groups, MembershipQueries memberships, UserLookups lookups, Visibility visibility) {
        this.pool = pool;
        this.groups = groups;
        this.memberships = memberships;
        this.lookups = lookups;
        this.visibility = visibility;
    }

    /** The one that is named, or else the user's only one. Empty while workspaces are off and none is named. */
    public Uni<Optional<Workspace>> chosenBy(Caller.User user, @Nullable String key) {
        return candidatesOf(user, key).map(found -> found.isEmpty() ? Optional.empty() : Optional.of(only(found)));
    }

    /** An administrator may name one that they are not in. */
    public Uni<Optional<Workspace>> chosenByAdmin(Caller.Identified admin, @Nullable String sent) {
        Optional<String> key = keyIn(sent);
        if (key.isPresent()) {
            return groups.workspace(pool, key.get())
                    .map(found -> Optional.ofNullable(visibility.inForce(found.orElseThrow(
                                    () -> ApiException.invalid(FIELD, "names a workspace that does not exist"))
                            .asWorkspace())));
        }
        if (visibility.hasWorkspaces()) {
            return admin instanceof Caller.User user
                    ? chosenBy(user, null)
                    : Uni.createFrom().failure(ApiException.invalid(FIELD, "is required"));
        }
        return Unis.just(Optional.empty());
    }

    /** The one that is named, or else all of the user's. Empty while workspaces are off and none is named. */
    public Uni<List<Workspace>> candidatesOf(Caller.User user, @Nullable String sent) {
        Optional<String> key = keyIn(sent);
        if (!visibility.hasWorkspaces() && key.orElse(Workspace.DEFAULT.key()).equals(Workspace.DEFAULT.key())) {
            return Unis.just(List.of());
        }
        return groups.workspacesOf(user.id())
                .map(own -> own.stream()
                        .map(Group::asWorkspace)
                        .filter(one -> key.map(one.key()::equals).orElse(true))
                        .toList())
                .invoke(found -> {
                    if (found.isEmpty()) {
                        throw key.isPresent()
                                ? ApiException.invalid(FIELD, "must be one of your workspaces")
                                : ErrorCode.FORBIDDEN.exception(
                                        "You are in no workspace. An administrator can add you to one.");
                    }
                });
    }

    public static Workspace only(List<Workspace> candidates) {
        if (candidates.size() > 1) {
            throw ApiException.invalid(FIELD, "is required, since it could be any of several");
        }
        return candidates.get(0);
    }

    public Uni<Memberships> membersAmong(List<Workspace> workspaces, Collection<Long> userIds) {
        return memberships.among(pool, workspaces.stream().map(Workspace::id).toList(), userIds);
    }

    public Uni<Boolean> includes(@Nullable Workspace workspace, long userId) {
        return workspace == null
                ? Unis.just(true)
                : membersAmong(List.of(workspace), List.of(userId))
                        .map(known -> known.includes(workspace.id(), userId));
    }

    /** Users outside the workspace are left out, as if they did not exist. */
    public Uni<NamedUsers> resolveIn(@Nullable Workspace workspace, Collection<UserRef> named) {
        return lookups.resolve(named)
                .chain(users -> workspace == null
                        ? Unis.just(users)
                        : membersAmong(List.of(workspace), users.ids())
                                .map(known -> users.only(user -> known.includes(workspace.id(), user))));
    }

    private static Optional<String> keyIn(@Nullable String sent) {
        return Optional.ofNullable(sent).map(String::strip).filter(key -> !key.isEmpty());
    }
}
