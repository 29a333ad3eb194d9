package io.parley.access;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** App.net's OAuth scopes. */
public enum Scope {
    BASIC,
    STREAM,
    WRITE_POST,
    FOLLOW,
    PUBLIC_MESSAGES,
    MESSAGES,
    UPDATE_PROFILE,
    FILES,
    EXPORT;

    /** For a credential of a protocol that has no scopes: all but {@code export}. */
    public static final String OF_CLASSIC_CLIENTS = join(" ", EnumSet.range(STREAM, FILES));

    private final String key = name().toLowerCase(Locale.ROOT);

    public String key() {
        return key;
    }

    boolean isGrantedBy(Set<Scope> scopes) {
        return scopes.contains(this) || (this == PUBLIC_MESSAGES && scopes.contains(MESSAGES));
    }

    public static Optional<Scope> named(String key) {
        return Arrays.stream(values()).filter(scope -> scope.key().equals(key)).findFirst();
    }

    /** Reads an OAuth {@code scope} value, leaving out the scopes that are not Parley's, such as {@code openid}. */
    public static Set<Scope> parse(String spaceSeparated) {
        return Arrays.stream(spaceSeparated.split(" ", -1))
                .flatMap(key -> named(key).stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Scope.class)));
    }

    public static String join(String separator, Collection<Scope> scopes) {
        StringJoiner keys = new StringJoiner(separator);
        for (Scope scope : values()) {
            if (scopes.contains(scope)) {
                keys.add(scope.key);
            }
        }
        return keys.toString();
    }
}
