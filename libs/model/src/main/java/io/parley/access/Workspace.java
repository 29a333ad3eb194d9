package io.parley.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One customer of an install. Its members are kept as a group's are, under the same kind of id. */
public record Workspace(long id, String key) {
    /** Holds all that was made without a workspace. */
    public static final Workspace DEFAULT = new Workspace(1, "default");

    /** From two columns, which are null for the default. */
    public static @Nullable Workspace ofNullable(@Nullable Long id, @Nullable String key) {
        return id == null || key == null ? null : new Workspace(id, key);
    }

    public static Optional<Workspace> unlessDefault(@Nullable Workspace workspace) {
        return Optional.ofNullable(workspace).filter(one -> !one.equals(DEFAULT));
    }

    public static @Nullable String keyOf(@Nullable Workspace workspace) {
        return workspace == null ? null : workspace.key();
    }
}
