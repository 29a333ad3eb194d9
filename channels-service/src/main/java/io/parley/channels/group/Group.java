package io.parley.channels.group;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import io.parley.access.Caller;
import io.parley.access.Workspace;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.text.Unicode;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A set of users. A workspace is kept as one too, so that its members are changed, copied and cached in the same way.
 *
 * @param key a workspace's key, or a group's id in Keycloak
 * @param creatorId absent if no user made it, or their account is gone
 * @param workspace the one that a group belongs to
 */
public record Group(
        long id,
        Kind kind,
        @Nullable String key,
        String name,
        @Nullable Long creatorId,
        @Nullable Workspace workspace,
        int memberCount,
        Instant createdAt,
        boolean isDeleted) {
    public static final int MAX_NAME_LENGTH = 100;

    public enum Kind {
        GROUP,
        KEYCLOAK,
        WORKSPACE
    }

    public static String checkName(@Nullable String sent) {
        String name = CharMatcher.whitespace().trimFrom(ApiException.required("name", sent));
        return Unicode.requireName("name", name, MAX_NAME_LENGTH);
    }

    public Workspace asWorkspace() {
        return new Workspace(id, requireNonNull(key));
    }

    boolean wasCreatedBy(Caller caller) {
        return creatorId != null && caller.userId().equals(Optional.of(creatorId));
    }

    void requireNotFromKeycloak() {
        if (kind == Kind.KEYCLOAK) {
            throw ErrorCode.FORBIDDEN.exception("This group comes from Keycloak, and is changed there.");
        }
    }
}
