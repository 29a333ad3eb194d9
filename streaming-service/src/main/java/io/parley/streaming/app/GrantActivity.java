package io.parley.streaming.app;

import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.events.TokenEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user authorized an app, changed its scopes, or withdrew. App.net calls this a token. */
record GrantActivity(TokenEvent.GrantChanged change) implements Activity {
    private record Data(
            Source app,
            String clientId,
            List<Scope> scopes,
            @Nullable UserView user) {}

    @Override
    public ObjectType type() {
        return ObjectType.TOKEN;
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(change.userId());
    }

    @Override
    public Set<Long> usersShown() {
        return isWithdrawal() ? Set.of() : Set.of(change.userId());
    }

    /** The event itself shows that the grant held at its time. */
    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return change.clientId().equals(authorization.app().clientId())
                && (isWithdrawal() || authorization.grants().containsKey(change.userId()));
    }

    @Override
    public Shown show(RenderContext context) {
        long userId = change.userId();
        Data token = new Data(
                context.authorization().app(),
                change.clientId(),
                change.scopes().stream().sorted().toList(),
                context.user(userId));
        return new Shown(
                Long.toString(userId), isWithdrawal(), isWithdrawal() ? null : token, new AppFrame.OfUser(userId));
    }

    private boolean isWithdrawal() {
        return change.scopes().isEmpty();
    }
}
