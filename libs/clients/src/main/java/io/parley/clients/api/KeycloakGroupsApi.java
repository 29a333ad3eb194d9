package io.parley.clients.api;

import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keycloak's groups, which {@code auth} reads for {@code channels}. A group's key is its id there. */
public final class KeycloakGroupsApi {
    /** Every group. Of those that are known already, one is left out only if Keycloak says that it is gone. */
    public static final InternalEndpoint<Keys, Groups> GROUPS =
            new InternalEndpoint<>("/internal/keycloak-groups", Keys.class, Groups.class, Repeat.SAFE);

    /** A change between two pages can hide a member from both. */
    public static final InternalEndpoint<MemberQuery, MemberPage> MEMBERS = new InternalEndpoint<>(
            "/internal/keycloak-groups/members", MemberQuery.class, MemberPage.class, Repeat.SAFE);

    public static final InternalEndpoint<AuthApi.UserIds, GroupsOfUsers> OF_USERS = new InternalEndpoint<>(
            "/internal/keycloak-groups/of-users", AuthApi.UserIds.class, GroupsOfUsers.class, Repeat.SAFE);

    /** The users whose groups may have changed, by Keycloak's event logs. */
    public static final InternalEndpoint<Since, ChangedUsers> CHANGED_USERS = new InternalEndpoint<>(
            "/internal/keycloak-groups/changed-users", Since.class, ChangedUsers.class, Repeat.SAFE);

    private KeycloakGroupsApi() {}

    public record Keys(Set<String> keys) {}

    public record Groups(Map<String, String> namesByKey) {}

    public record MemberQuery(String key, int offset) {}

    public record MemberPage(Set<Long> userIds, @Nullable Integer nextOffset) {}

    public record GroupsOfUsers(Map<Long, Set<String>> keysByUser) {}

    public record Since(long epochMillis) {}

    public record ChangedUsers(Set<Long> userIds, Since next, boolean more) {}
}
