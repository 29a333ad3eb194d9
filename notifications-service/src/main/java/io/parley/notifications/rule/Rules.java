package io.parley.notifications.rule;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.user.Profile;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.notifications.AutomationSettings;
import io.parley.notifications.delivery.Webhooks;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.EffectParser;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks new tracks and actions. */
@Singleton
final class Rules {

    private static final int MAX_PATTERN_LENGTH = 256;
    private static final int MAX_NAME_LENGTH = 100;
    private static final int MAX_ACTION_LENGTH = 4_096;

    record TrackRequest(@Nullable String pattern) {}

    record ActionRequest(
            @Nullable String name,
            @Nullable String test,
            @Nullable String action) {}

    private final RuleStore store;
    private final ConditionReader tests;
    private final UserDirectory directory;
    private final AutomationSettings settings;

    Rules(RuleStore store, ConditionReader tests, UserDirectory directory, AutomationSettings settings) {
        this.store = store;
        this.tests = tests;
        this.directory = directory;
        this.settings = settings;
    }

    static Caller.User ownerOf(CallContext call) {
        return call.caller().requireUser(Scope.STREAM);
    }

    Uni<StoredRule> addTrack(CallContext call, TrackRequest request) {
        Caller.User owner = ownerOf(call);
        String pattern = ConditionReader.required("pattern", request.pattern(), MAX_PATTERN_LENGTH);
        return tests.readTrack(call, pattern)
                .chain(test ->
                        store.add(owner, RuleStore.Kind.TRACK, new RuleStore.Draft("UTC", pattern, test, null, null)));
    }

    Uni<StoredRule> addAction(CallContext call, ActionRequest request) {
        Caller.User owner = ownerOf(call);
        String name = ConditionReader.required("name", request.name(), MAX_NAME_LENGTH);
        String action = ConditionReader.required("action", request.action(), MAX_ACTION_LENGTH);
        Effect effect = EffectParser.parse(action);
        requirePossible(effect, owner);
        String secret = effect instanceof Effect.Call ? Webhooks.newSecret() : null;
        return Unis.both(
                        tests.read(call, "test", request.test()),
                        zoneOf(owner),
                        (test, zone) -> new RuleStore.Draft(zone, name, test, action, secret))
                .chain(draft -> store.add(owner, RuleStore.Kind.ACTION, draft));
    }

    private void requirePossible(Effect effect, Caller.User owner) {
        if (effect == Effect.Simple.RESEND || effect instanceof Effect.Import) {
            owner.requireUser(Scope.WRITE_POST);
        }
        if (effect instanceof Effect.Mail && settings.smtpUrl().isEmpty()) {
            throw ApiException.invalid("action", "cannot be mail: this server has no SMTP server set");
        }
    }

    private Uni<String> zoneOf(Caller.User owner) {
        return directory
                .profiles(List.of(owner.id()))
                .map(found -> found.values().stream()
                        .map(Profile::timezone)
                        .findFirst()
                        .orElse("UTC"));
    }
}
