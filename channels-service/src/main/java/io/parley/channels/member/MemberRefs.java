package io.parley.channels.member;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import io.parley.access.Caller;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How requests name the members of a channel or a group. */
public final class MemberRefs {
    private MemberRefs() {}

    /** An id, {@code @name} or {@code me}. */
    public static UserRef inPath(String segment, Caller caller) {
        return segment.equals("me") ? new UserRef.ById(caller.requireUser().id()) : UserRef.inPath(segment, caller);
    }

    /** Those to look up. An id to remove is taken as it is, since its account may be gone. */
    public static List<UserRef> toLookUp(List<UserRef> added, List<UserRef> removed, Limits limits) {
        if (added.size() + removed.size() > limits.memberChanges()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "'add' and 'remove' may hold at most " + limits.memberChanges() + " users together.");
        }
        return Stream.concat(added.stream(), removed.stream().filter(UserRef.ByName.class::isInstance))
                .toList();
    }

    /** Refuses a user who is also being added, under whichever name. */
    public static Set<Long> idsToRemove(List<UserRef> removed, NamedUsers users, Set<Long> added) {
        Set<Long> ids = removed.stream()
                .map(user -> user instanceof UserRef.ById byId
                        ? byId.id()
                        : users.require("remove", user).id())
                .collect(toSet());
        if (!Collections.disjoint(ids, added)) {
            throw ApiException.invalid(
                    "remove",
                    "names a user who is also in 'add': "
                            + Sets.intersection(ids, added).iterator().next());
        }
        return ids;
    }

    /** For a user in a path, of whom there being none is a 404. */
    public static long require(NamedUsers users, UserRef user) {
        return users.idOf(user).orElseThrow(() -> ApiException.notFound("user"));
    }
}
