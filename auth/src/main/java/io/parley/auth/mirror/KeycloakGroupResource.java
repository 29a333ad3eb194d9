package io.parley.auth.mirror;

import io.parley.clients.api.AuthApi;
import io.parley.clients.api.KeycloakGroupsApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link KeycloakGroupsApi}. */
@Path("/internal/keycloak-groups")
public class KeycloakGroupResource {
    private final GroupReader reader;

    KeycloakGroupResource(GroupReader reader) {
        this.reader = reader;
    }

    @POST
    public Uni<KeycloakGroupsApi.Groups> groups(KeycloakGroupsApi.Keys known) {
        return reader.groups(known.keys());
    }

    @POST
    @Path("members")
    public Uni<KeycloakGroupsApi.MemberPage> members(KeycloakGroupsApi.MemberQuery query) {
        return reader.members(query);
    }

    @POST
    @Path("of-users")
    public Uni<KeycloakGroupsApi.GroupsOfUsers> ofUsers(AuthApi.UserIds users) {
        return reader.groupsOf(users.userIds());
    }

    @POST
    @Path("changed-users")
    public Uni<KeycloakGroupsApi.ChangedUsers> changedUsers(KeycloakGroupsApi.Since since) {
        return reader.changedUsers(since);
    }
}
