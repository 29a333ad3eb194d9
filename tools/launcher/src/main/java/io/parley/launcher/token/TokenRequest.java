package io.parley.launcher.token;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.launcher.Batches;
import io.parley.launcher.LauncherException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks auth for a token for each user or, when there are none, for the app itself. */
public record TokenRequest(@JsonProperty("client_id") String app, Set<Scope> scopes, List<String> usernames) {
    private static final int MAX_USERS_PER_CALL = 500;

    /** An import skips Keycloak's own checks on names. It keeps the prefix below for the users behind apps. */
    private static final Pattern USERNAME = Pattern.compile("(?!service-account-)[\\p{L}\\p{N}_.@+-]{1,255}");

    /** Checks what was typed, before anything is created. */
    public static TokenRequest of(String app, List<String> scopes, List<String> usernames) {
        if (app.isBlank()) {
            throw new LauncherException("An app needs a name.");
        }
        return new TokenRequest(
                app,
                Scope.parse(scopes),
                usernames.stream().map(TokenRequest::normalize).toList());
    }

    List<TokenRequest> split() {
        if (usernames.isEmpty()) {
            return List.of(this);
        }
        return Batches.of(usernames, MAX_USERS_PER_CALL).stream()
                .map(batch -> new TokenRequest(app, scopes, batch))
                .toList();
    }

    private static String normalize(String typed) {
        String username = typed.replaceFirst("^@", "").toLowerCase(Locale.ROOT);
        if (!USERNAME.matcher(username).matches()) {
            throw new LauncherException("'%s' cannot be a username. Use letters, digits and _.".formatted(typed));
        }
        return username;
    }
}
