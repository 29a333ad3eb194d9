package io.parley.launcher.token;

import com.fasterxml.jackson.annotation.JsonValue;
import io.parley.launcher.LauncherException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a token may do, by App.net's names. */
enum Scope {
    BASIC,
    STREAM,
    WRITE_POST,
    FOLLOW,
    PUBLIC_MESSAGES,
    MESSAGES,
    UPDATE_PROFILE,
    FILES,
    EXPORT;

    /** No names means every scope. Every token has {@code basic}. */
    static Set<Scope> parse(List<String> names) {
        var scopes = names.isEmpty() ? EnumSet.allOf(Scope.class) : EnumSet.of(BASIC);
        names.forEach(name -> scopes.add(named(name.strip())));
        return scopes;
    }

    @JsonValue
    String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Scope named(String name) {
        List<String> known = Arrays.stream(values()).map(Scope::wireName).toList();
        if (!known.contains(name)) {
            throw new LauncherException(
                    "There is no scope named '%s'. The scopes are: %s.".formatted(name, String.join(", ", known)));
        }
        return valueOf(name.toUpperCase(Locale.ROOT));
    }
}
