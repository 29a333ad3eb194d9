package io.parley.launcher.token;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.common.collect.Lists;
import io.parley.access.Scope;
import io.parley.api.request.UserRef;
import io.parley.launcher.LauncherException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks auth for a token for each user or, when there are none, for the app itself. */
public record TokenArguments(@JsonProperty("client_id") String app, List<String> scopes, List<String> usernames) {
    private static final int MAX_USERS_PER_CALL = 500;

    /** An import skips Keycloak's own checks on names. It keeps the prefix below for the users behind apps. */
    private static final Pattern USERNAME = Pattern.compile("(?!service-account-)[\\p{L}\\p{N}_.@+-]{1,255}");

    /** Checks what was typed, before anything is created. */
    public static TokenArguments of(String app, List<String> scopes, List<String> usernames) {
        if (app.isBlank()) {
            throw new LauncherException("An app needs a name.");
        }
        return new TokenArguments(
                app,
                scopesNamed(scopes).stream().map(Scope::key).toList(),
                usernames.stream().map(TokenArguments::normalize).toList());
    }

    List<TokenArguments> split() {
        if (usernames.isEmpty()) {
            return List.of(this);
        }
        return Lists.partition(usernames, MAX_USERS_PER_CALL).stream()
                .map(batch -> new TokenArguments(app, scopes, batch))
                .toList();
    }

    /** No names means every scope. Every token has {@code basic}. */
    private static Set<Scope> scopesNamed(List<String> names) {
        Set<Scope> scopes = names.isEmpty() ? EnumSet.allOf(Scope.class) : EnumSet.of(Scope.BASIC);
        for (String name : names) {
            scopes.add(Scope.named(name.strip())
                    .orElseThrow(() -> new LauncherException("There is no scope named '%s'. The scopes are: %s."
                            .formatted(name, Scope.join(", ", List.of(Scope.values()))))));
        }
        return scopes;
    }

    private static String normalize(String typed) {
        String username = UserRef.withoutAt(typed).toLowerCase(Locale.ROOT);
        if (!USERNAME.matcher(username).matches()) {
            throw new LauncherException("'%s' cannot be a username. Use letters, digits and _.".formatted(typed));
        }
        return username;
    }
}
