package io.parley.channels.pm;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.Memberships;
import io.parley.access.Workspace;
import io.parley.api.json.RequestJson;
import io.parley.api.request.UserRef;
import io.parley.channels.workspace.Workspaces;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds whom a private message is for, and in which workspace. */
@Singleton
class Destinations {
    private static final String FIELD = "destinations";

    private record Addressing(
            @Nullable List<UserRef> destinations, @Nullable String workspace) {}

    /** Without the sender. */
    record Recipients(Set<Long> userIds, @Nullable Workspace workspace) {}

    private final Workspaces workspaces;
    private final UserLookups lookups;
    private final Limits limits;

    Destinations(Workspaces workspaces, UserLookups lookups, Limits limits) {
        this.workspaces = workspaces;
        this.lookups = lookups;
        this.limits = limits;
    }

    Uni<Recipients> of(Caller.User sender, JsonNode body) {
        Addressing addressing = RequestJson.bind(body, Addressing.class);
        List<UserRef> named = ApiException.required(FIELD, addressing.destinations());
        if (named.size() > limits.destinations()) {
            throw ApiException.overLimit(FIELD, limits.destinations(), "users");
        }
        return workspaces
                .candidatesOf(sender, addressing.workspace())
                .chain(candidates -> lookups.resolve(named)
                        .chain(users -> candidates.isEmpty()
                                ? Unis.just(new Recipients(idsOf(sender, named, users), null))
                                : workspaces
                                        .membersAmong(candidates, users.ids())
                                        .map(known -> inOneOf(candidates, known, sender, named, users))));
    }

    /** The compatible APIs cannot name a workspace, so one that all of them share is taken if it is the only one. */
    private static Recipients inOneOf(
            List<Workspace> candidates, Memberships known, Caller.User sender, List<UserRef> named, NamedUsers users) {
        List<Long> ids = candidates.stream().map(Workspace::id).toList();
        Set<Long> recipients = idsOf(sender, named, users.only(user -> known.includesInAny(ids, user)));
        List<Workspace> shared = candidates.stream()
                .filter(workspace -> recipients.stream().allMatch(user -> known.includes(workspace.id(), user)))
                .toList();
        if (shared.isEmpty()) {
            throw ApiException.invalid(FIELD, "must all be in one workspace");
        }
        return new Recipients(recipients, Workspaces.only(shared));
    }

    private static Set<Long> idsOf(Caller.User sender, List<UserRef> named, NamedUsers users) {
        Set<Long> ids = named.stream()
                .map(user -> users.require(FIELD, user).id())
                .filter(id -> id != sender.id())
                .collect(toSet());
        if (ids.isEmpty()) {
            throw ApiException.invalid(FIELD, "must name at least one other user");
        }
        return ids;
    }
}
