package io.parley.auth.keycloak;

import io.parley.auth.Urls;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

@Singleton
public final class KeycloakEvents {
    /** Creations are a feed of their own, so that an import of many users delays nobody's cut-off. */
    public enum Feed {
        ADMIN_CHANGES("/admin-events?operationTypes=UPDATE&operationTypes=DELETE&operationTypes=ACTION"),
        ADMIN_CREATIONS("/admin-events?operationTypes=CREATE"),
        USER_ACTIONS("/events?type=REVOKE_GRANT&type=REGISTER&type=UPDATE_PROFILE&type=DELETE_ACCOUNT"
                + "&type=USER_DISABLED_BY_PERMANENT_LOCKOUT");

        private final String path;

        Feed(String path) {
            this.path = path;
        }
    }

    private final AdminSession admin;

    KeycloakEvents(AdminSession admin) {
        this.admin = admin;
    }

    /** Whether either log says that this user was deleted. */
    public Uni<Boolean> recordDeletionOf(String subject) {
        String id = Urls.encode(subject);
        return Unis.both(
                admin.list(
                        "/admin-events?operationTypes=DELETE&max=1&resourcePath=users/" + id, KeycloakEvent::ofAdmin),
                admin.list("/events?type=DELETE_ACCOUNT&max=1&user=" + id, KeycloakEvent::ofUser),
                (byAdmin, byUser) -> !byAdmin.isEmpty() || !byUser.isEmpty());
    }

    /** Oldest first. */
    public Uni<List<KeycloakEvent>> since(Feed feed, Instant from, int max) {
        return admin.list(
                feed.path + "&direction=asc&max=" + max + "&dateFrom=" + from.toEpochMilli(),
                feed == Feed.USER_ACTIONS ? KeycloakEvent::ofUser : KeycloakEvent::ofAdmin);
    }
}
