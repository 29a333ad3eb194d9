package io.parley.http.identity;

import io.parley.access.Caller;
import io.parley.api.request.Display;
import io.parley.api.request.Endpoint;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.runtime.Call;
import io.parley.runtime.Failures;
import io.parley.runtime.Limits;
import io.quarkus.arc.Unremovable;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** A public route requires an internal token. An internal route requires the service key, and its token is optional. */
@Singleton
final class AuthenticationFilter {
    private static final String BEARER = "Bearer ";

    private final InternalTokenVerifier verifier;
    private final Limits limits;
    private final ServiceKeys serviceKeys;

    AuthenticationFilter(InternalTokenVerifier verifier, Limits limits, ServiceKeys serviceKeys) {
        this.verifier = verifier;
        this.limits = limits;
        this.serviceKeys = serviceKeys;
    }

    void guardEveryRoute(@Observes Filters filters) {
        filters.register(this::admit, 100);
    }

    @Produces
    @Unremovable
    Call currentCall(RoutingContext request) {
        return Call.of(request);
    }

    private void admit(RoutingContext request) {
        try {
            request.put(Call.KEY, identify(request));
        } catch (ApiException refusal) {
            request.request().resume();
            Failures.send(request.response(), refusal);
            return;
        }
        request.next();
    }

    private Call identify(RoutingContext request) {
        boolean internal = request.normalizedPath().startsWith("/internal");
        if (internal) {
            checkServiceKey(request.request().getHeader(Endpoint.SERVICE_KEY_HEADER));
        }
        Query query = new Query(request.request().params(true), limits.listItems());
        String authorization = request.request().getHeader("Authorization");
        if (authorization != null && authorization.startsWith(BEARER)) {
            String internalToken = authorization.substring(BEARER.length());
            return new Call(verifier.callerOf(internalToken), internalToken, query, Display.of(query));
        }
        if (internal) {
            return new Call(new Caller.Anonymous(), "", query, Display.of(query));
        }
        throw Problem.TOKEN_REQUIRED.because("This service takes only signed tokens. Call through the gateway.");
    }

    private void checkServiceKey(@Nullable String offered) {
        if (!serviceKeys.accept(offered)) {
            throw Problem.NOT_AUTHORIZED.because("Internal routes need the service key.");
        }
    }
}
