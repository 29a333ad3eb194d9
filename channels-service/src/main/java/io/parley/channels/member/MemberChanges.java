package io.parley.channels.member;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Role;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Members to add to a channel or give another role, and to remove, as a client sends them. */
record MemberChanges(@Nullable List<Addition> add, @Nullable List<UserRef> remove) {
    record Addition(@Nullable UserRef user, @Nullable MemberRole role) {
        UserRef requiredUser() {
            return ApiException.required("add.user", user);
        }
    }

    List<UserRef> toLookUp(Limits limits) {
        return MemberRefs.toLookUp(
                additions().stream().map(Addition::requiredUser).toList(), removals(), limits);
    }

    /** {@code NONE} for those to remove. */
    Map<Long, Role> roles(NamedUsers users) {
        Map<Long, Role> roles = new HashMap<>();
        for (Addition addition : additions()) {
            Role role = ApiException.required("add.role", addition.role()).role();
            Role earlier =
                    roles.put(users.require("add", addition.requiredUser()).id(), role);
            if (earlier != null && earlier != role) {
                throw ApiException.invalid("add", "gives two roles to " + addition.user());
            }
        }
        MemberRefs.idsToRemove(removals(), users, roles.keySet()).forEach(user -> roles.put(user, Role.NONE));
        return roles;
    }

    private List<Addition> additions() {
        return requireNonNullElse(add, List.of());
    }

    private List<UserRef> removals() {
        return requireNonNullElse(remove, List.of());
    }
}
