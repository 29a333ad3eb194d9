package io.parley.gateway.caller;

import io.github.bucket4j.TimeMeter;
import io.parley.access.Scope;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.limit.ClientAddress;
import io.parley.gateway.limit.RateLimitSettings;
import io.parley.gateway.limit.RateLimitStatus;
import io.parley.gateway.limit.RateLimiter;
import io.parley.gateway.reply.Responder;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Authenticates the caller, and applies their rate limits. */
@Singleton
public final class AuthAndRateLimiter {
    private final InternalTokenCache internalTokens;
    private final RateLimitSettings settings;
    private final RateLimiter limiter;

    AuthAndRateLimiter(InternalTokenCache internalTokens, RateLimitSettings settings) {
        this.internalTokens = internalTokens;
        this.settings = settings;
        this.limiter = new RateLimiter(settings, TimeMeter.SYSTEM_NANOTIME);
    }

    public Uni<AuthApi.InternalToken> authenticateAndLimit(GatewayRequest call, Optional<String> token) {
        return authenticateAndLimit(call, AuthApi.Credential.bearer(token));
    }

    public Uni<AuthApi.InternalToken> authenticateAndLimit(GatewayRequest call, AuthApi.Credential credential) {
        boolean isUnknownCredential = settings.enabled() && internalTokens.isUnknown(credential);
        if (isUnknownCredential) {
            // Checked before the token exchange, so that a 429 saves the call to auth.
            limiter.badTokenLimitReached(addressOf(call)).ifPresent(exceeded -> enforce(call, exceeded));
        }
        // Checking a password costs as much as a sign-in, so it counts against the address limit, right or wrong.
        AtomicBoolean counted = new AtomicBoolean();
        Runnable beforeCheck = () -> {
            if (credential.login() != null) {
                counted.set(true);
                countAgainstAddress(call);
            }
        };
        return internalTokens
                .exchange(credential, beforeCheck)
                .onFailure(failure -> !Failures.isOutage(failure))
                .recoverWithUni(rejection -> {
                    if (isUnknownCredential && !ErrorCode.RATE_LIMITED.matches(rejection)) {
                        limiter.countBadToken(addressOf(call));
                    }
                    return counted.get() ? Uni.createFrom().failure(rejection) : countAndFail(call, rejection);
                })
                .invoke(internalToken -> count(call, internalToken));
    }

    /** A call that fails before it shows a valid token still counts, and is a 429 instead if it is one too many. */
    public <T> Uni<T> countAndFail(GatewayRequest call, Throwable rejection) {
        return Unis.done()
                .invoke(() -> countAgainstAddress(call))
                .chain(() -> Uni.createFrom().failure(rejection));
    }

    private void countAgainstAddress(GatewayRequest call) {
        if (settings.enabled()) {
            enforce(call, limiter.countForAddress(addressOf(call)));
        }
    }

    private void count(GatewayRequest call, AuthApi.InternalToken internalToken) {
        String tokenId = internalToken.tokenId();
        if (tokenId == null) {
            countAgainstAddress(call);
            return;
        }
        call.responder().header("X-OAuth-Scopes", Scope.join(",", internalToken.scopes()));
        if (settings.enabled()) {
            // Each check of a password makes a new token.
            String rateLimitKey = AuthApi.Login.CLIENT_ID.equals(internalToken.clientId())
                    ? "password:" + internalToken.userId()
                    : tokenId.split(AuthApi.InternalToken.SESSION_MARK, 2)[0];
            enforce(call, call.isWrite() ? limiter.countWrite(rateLimitKey) : limiter.countRead(rateLimitKey));
        }
    }

    private String addressOf(GatewayRequest call) {
        List<String> forwardedFor = call.request().headers().getAll("X-Forwarded-For");
        return ClientAddress.of(call.request().remoteAddress().hostAddress(), forwardedFor, settings.trustedProxies());
    }

    private static void enforce(GatewayRequest call, RateLimitStatus status) {
        String reset = Long.toString(status.resetSeconds());
        Responder responder = call.responder();
        responder.header("X-RateLimit-Limit", Integer.toString(status.limit().count()));
        responder.header("X-RateLimit-Remaining", Long.toString(status.remaining()));
        responder.header("X-RateLimit-Reset", reset);
        if (!status.granted()) {
            responder.header("Retry-After", reset);
            throw ErrorCode.RATE_LIMITED.exception(
                    "The limit is " + status.limit().describe() + ".");
        }
    }
}
