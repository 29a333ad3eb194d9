package io.parley.gateway.caller;

import io.github.bucket4j.TimeMeter;
import io.parley.access.Scope;
import io.parley.api.internal.AuthApi;
import io.parley.errors.Problem;
import io.parley.gateway.Call;
import io.parley.gateway.limit.Allowance;
import io.parley.gateway.limit.ClientAddress;
import io.parley.gateway.limit.RateLimitSettings;
import io.parley.gateway.limit.RateLimiter;
import io.parley.gateway.reply.Responder;
import io.parley.peers.Failures;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Finds out who is calling, and counts the call against their limits. */
@Singleton
public final class Admission {
    private final Passes passes;
    private final RateLimitSettings settings;
    private final RateLimiter limiter;

    Admission(Passes passes, RateLimitSettings settings) {
        this.passes = passes;
        this.settings = settings;
        this.limiter = new RateLimiter(settings, TimeMeter.SYSTEM_NANOTIME);
    }

    public Uni<AuthApi.Pass> admit(Call call, Optional<String> token) {
        return admit(call, AuthApi.Credential.bearer(token));
    }

    public Uni<AuthApi.Pass> admit(Call call, AuthApi.Credential credential) {
        boolean mayBeAGuess = settings.enabled() && passes.isUnknown(credential);
        if (mayBeAGuess) {
            // Before the trade, or the 429 would spare auth nothing.
            limiter.outOfGuesses(addressOf(call)).ifPresent(spent -> enforce(call, spent));
        }
        // Checking a password is as dear as a sign-in, and so counts as one.
        return passes.tradeFor(credential, credential.login() == null ? () -> {} : () -> countAgainstAddress(call))
                .onFailure(failure -> !Failures.isOutage(failure))
                .recoverWithUni(refusal -> {
                    if (mayBeAGuess) {
                        limiter.countWrongGuess(addressOf(call));
                    }
                    return refuse(call, refusal);
                })
                .invoke(pass -> count(call, pass));
    }

    /** A call that fails before it shows a valid token still counts, and is a 429 instead if it is one too many. */
    public <T> Uni<T> refuse(Call call, Throwable refusal) {
        return Uni.createFrom()
                .voidItem()
                .invoke(() -> countAgainstAddress(call))
                .chain(() -> Uni.createFrom().failure(refusal));
    }

    private void countAgainstAddress(Call call) {
        if (settings.enabled()) {
            enforce(call, limiter.countForAddress(addressOf(call)));
        }
    }

    private void count(Call call, AuthApi.Pass pass) {
        String tokenId = pass.tokenId();
        if (tokenId == null) {
            countAgainstAddress(call);
            return;
        }
        call.responder().header("X-OAuth-Scopes", Scope.join(",", pass.scopes()));
        if (settings.enabled()) {
            // Each check of a password makes a new token.
            String holder = AuthApi.Login.CLIENT_ID.equals(pass.clientId())
                    ? "password:" + pass.userId()
                    : tokenId.split(AuthApi.Pass.SESSION_MARK, 2)[0];
            enforce(call, call.isWrite() ? limiter.countWrite(holder) : limiter.countRead(holder));
        }
    }

    private String addressOf(Call call) {
        return ClientAddress.of(call.request(), settings.trustedProxies());
    }

    private static void enforce(Call call, Allowance allowance) {
        String reset = Long.toString(allowance.resetSeconds());
        Responder responder = call.responder();
        responder.header("X-RateLimit-Limit", Integer.toString(allowance.limit().count()));
        responder.header("X-RateLimit-Remaining", Long.toString(allowance.remaining()));
        responder.header("X-RateLimit-Reset", reset);
        if (!allowance.granted()) {
            responder.header("Retry-After", reset);
            throw Problem.RATE_LIMITED.because(
                    "The limit is " + allowance.limit().describe() + ".");
        }
    }
}
