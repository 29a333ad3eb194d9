package io.parley.auth.oauth;

import io.parley.errors.ApiException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parameters on their way to Keycloak. As OAuth has it, an empty one is the same as none. */
final class Form {
    private static final int MAX_LENGTH = 2_048;

    private final Map<String, String> fields = new LinkedHashMap<>();

    Form require(String name, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            throw ApiException.invalid(name, "is required");
        }
        return offer(name, value);
    }

    Form offer(String name, @Nullable String value) {
        if (value != null && value.length() > MAX_LENGTH) {
            throw ApiException.overLimit(name, MAX_LENGTH, "characters");
        }
        if (value != null && !value.isEmpty()) {
            fields.put(name, value);
        }
        return this;
    }

    /** App.net's clients put spaces or commas between scopes. */
    Form offerScope(@Nullable String scope) {
        return offer(
                "scope", scope == null ? null : scope.replaceAll("[,\\s]+", " ").strip());
    }

    Map<String, String> fields() {
        return fields;
    }
}
