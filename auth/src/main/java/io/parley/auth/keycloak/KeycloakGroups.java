package io.parley.auth.keycloak;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.auth.Concurrently;
import io.parley.auth.Urls;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

@Singleton
public final class KeycloakGroups {
    /** Keycloak's groups past this many, by name, do not appear in Parley. */
    private static final int MAX_GROUPS = 2_000;

    private static final Pattern USER = Pattern.compile("users/([^/]+)(/groups/.*)?");

    /** Its name is its path, such as {@code sales/emea}. */
    public record Group(String key, String name) {
        static Group read(JsonNode group) {
            return new Group(
                    group.path("id").asText(), group.path("path").asText().replaceFirst("^/", ""));
        }
    }

    /** The subject is absent from an event that concerns no user. */
    public record UserEvent(Optional<String> subject, long epochMillis) {}

    private final AdminSession admin;

    KeycloakGroups(AdminSession admin) {
        this.admin = admin;
    }

    /** Only a search gives subgroups too. */
    public Uni<List<Group>> all() {
        return admin.list(
                "/groups?search=*&populateHierarchy=false&subGroupsCount=false&briefRepresentation=true&first=0&max="
                        + MAX_GROUPS,
                Group::read);
    }

    /** Leaves out only those of which Keycloak itself says that they are gone. */
    public Uni<List<Group>> withKeys(Collection<String> keys) {
        return Concurrently.sideBySide(
                keys,
                key -> admin.get("/groups/" + Urls.encode(key))
                        .map(reply -> isGone(reply, "Could not find group by id")
                                ? List.of()
                                : List.of(Group.read(reply.ok()))));
    }

    /** Not those of its subgroups. */
    public Uni<List<KeycloakUser>> members(String key, int first, int size) {
        return admin.list(
                "/groups/" + Urls.encode(key) + "/members?briefRepresentation=true&first=" + first + "&max=" + size,
                KeycloakUser::read);
    }

    public Uni<Set<String>> keysOf(String subject) {
        return admin.get(
                        "/users/" + Urls.encode(subject) + "/groups?briefRepresentation=true&first=0&max=" + MAX_GROUPS)
                .map(reply -> isGone(reply, "User not found")
                        ? Set.of()
                        : reply.ok()
                                .valueStream()
                                .map(group -> group.path("id").asText())
                                .collect(toSet()));
    }

    /** Oldest first. A user can be made with groups, which has no event of its own. */
    public Uni<List<UserEvent>> adminChanges(long since, int max) {
        return admin.list(
                "/admin-events?resourceTypes=GROUP_MEMBERSHIP&resourceTypes=USER" + range(since, max),
                event -> new UserEvent(
                        Optional.of(USER.matcher(event.path("resourcePath").asText("")))
                                .filter(Matcher::matches)
                                .map(path -> path.group(1)),
                        event.path("time").asLong()));
    }

    /** Oldest first. A new user joins the realm's default groups. */
    public Uni<List<UserEvent>> registrations(long since, int max) {
        return admin.list(
                "/events?type=REGISTER" + range(since, max),
                event -> new UserEvent(
                        Optional.ofNullable(event.path("userId").textValue()),
                        event.path("time").asLong()));
    }

    private static String range(long since, int max) {
        return "&direction=asc&max=" + max + "&dateFrom=" + since;
    }

    private static boolean isGone(KeycloakHttp.Reply reply, String error) {
        return reply.status() == 404 && reply.body().path("error").asText().equals(error);
    }
}
