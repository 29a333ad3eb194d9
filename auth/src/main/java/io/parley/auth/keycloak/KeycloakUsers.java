package io.parley.auth.keycloak;

import com.google.common.collect.Lists;
import io.parley.auth.Concurrently;
import io.parley.auth.Urls;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

@Singleton
public final class KeycloakUsers {
    private static final int TERMS_PER_SEARCH = 50;

    private record NewUser(String username, boolean enabled, List<Credential> credentials) {}

    private record Credential(String type, String value) {}

    private final AdminSession admin;

    KeycloakUsers(AdminSession admin) {
        this.admin = admin;
    }

    /** Takes names in lower case, and leaves out those that nobody has. */
    public Uni<List<KeycloakUser>> named(Set<String> logins) {
        // Keycloak splits its search at spaces, so a name that holds one could find somebody else.
        return search("username:", logins)
                .map(found -> found.stream()
                        .filter(user -> logins.contains(user.login()))
                        .toList());
    }

    /**
     * Searches, because fetching a user by id shows one who is locked out after wrong passwords as disabled. That would
     * let anybody cut anybody off.
     */
    public Uni<List<KeycloakUser>> withSubjects(Collection<String> subjects) {
        return search("id:", subjects);
    }

    /** Only those of whom Keycloak itself says so: a 404 from a proxy, or for the whole realm, is a failure. */
    public Uni<List<String>> absentAmong(Collection<String> subjects) {
        return Concurrently.sideBySide(
                subjects,
                subject -> admin.get("/users/" + Urls.encode(subject))
                        .map(reply -> saysNoSuchUser(reply) ? List.of(subject) : List.of()));
    }

    /** Succeeds too if the name is taken. */
    public Uni<?> create(String login, String password) {
        return admin.post("/users", new NewUser(login, true, List.of(new Credential("password", password))))
                .invoke(reply -> {
                    if (reply.status() == 400) {
                        throw ErrorCode.INVALID_INPUT.exception(
                                "Keycloak's rules refuse this 'username' or 'password'.");
                    }
                    if (reply.status() != 201 && reply.status() != 409) {
                        throw ErrorCode.UNAVAILABLE.exception("Keycloak did not create the user.");
                    }
                });
    }

    /** A realm role, held directly or through a group. */
    public Uni<Boolean> hasRole(String subject, String role) {
        return admin.list(
                        "/users/" + Urls.encode(subject) + "/role-mappings/realm/composite",
                        held -> held.path("name").asText())
                .map(held -> held.contains(role));
    }

    /** Succeeds too if the user is gone already. */
    public Uni<?> delete(String subject) {
        return admin.call(HttpMethod.DELETE, "/users/" + Urls.encode(subject)).invoke(reply -> {
            if (reply.status() == 403) {
                throw ErrorCode.UNAVAILABLE.exception(
                        "The client " + Realm.OWN_CLIENT_ID + " needs the role manage-users in Keycloak.");
            }
            if (reply.status() != 204 && !saysNoSuchUser(reply)) {
                throw ErrorCode.UNAVAILABLE.exception("Keycloak did not delete the user.");
            }
        });
    }

    public Uni<List<KeycloakUser>> page(int first, int size) {
        return admin.list("/users?briefRepresentation=true&first=" + first + "&max=" + size, KeycloakUser::read);
    }

    /** The client ids of the apps that have the user's consent. */
    public Uni<List<String>> consents(String subject) {
        return admin.list(
                "/users/" + Urls.encode(subject) + "/consents",
                consent -> consent.path("clientId").asText());
    }

    private Uni<List<KeycloakUser>> search(String prefix, Collection<String> terms) {
        return Concurrently.sideBySide(
                Lists.partition(List.copyOf(terms), TERMS_PER_SEARCH),
                batch -> admin.list(
                        "/users?briefRepresentation=true&search=" + Urls.encode(prefix + String.join(" ", batch)),
                        KeycloakUser::read));
    }

    private static boolean saysNoSuchUser(KeycloakHttp.Reply reply) {
        if (reply.status() == 404 && reply.body().path("error").asText().equals("User not found")) {
            return true;
        }
        reply.ok();
        return false;
    }
}
