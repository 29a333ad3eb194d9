package io.parley.notifications.rule;

import static java.util.Objects.requireNonNull;

import io.parley.access.Caller;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record ActionView(
        long id,
        String name,
        @Nullable String test,
        String action,
        @Nullable String secret,
        String clientId,
        boolean enabled,
        @Nullable String disabledReason,
        Instant createdAt) {

    /** Its texts may hold a password or a private word, so only the app that made it sees them and the secret. */
    static ActionView of(StoredRule rule, Caller.User viewer) {
        return rule.isMadeThrough(viewer)
                ? of(rule, rule.test(), requireNonNull(rule.action()), rule.secret())
                : of(rule, null, rule.effect().summary(), null);
    }

    public static ActionView exported(StoredRule rule) {
        return of(rule, rule.test(), requireNonNull(rule.action()), null);
    }

    private static ActionView of(StoredRule rule, @Nullable String test, String action, @Nullable String secret) {
        return new ActionView(
                rule.id(),
                rule.name(),
                test,
                action,
                secret,
                rule.owner().source().clientId(),
                rule.enabled(),
                rule.disabledReason(),
                rule.createdAt());
    }

    @Override
    public String toString() {
        return "ActionView[" + id + "]";
    }
}
