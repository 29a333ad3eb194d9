package io.parley.http.identity;

import io.parley.access.Caller;
import io.parley.api.request.DisplayOptions;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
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
    private final ClosedRoutes closedRoutes;
    private final Limits limits;
    private final ServiceKeys serviceKeys;

    AuthenticationFilter(
            InternalTokenVerifier verifier, ClosedRoutes closedRoutes, Limits limits, ServiceKeys serviceKeys) {
        this.closedRoutes = closedRoutes;
        this.verifier = verifier;
        this.limits = limits;
        this.serviceKeys = serviceKeys;
    }

    void guardEveryRoute(@Observes Filters filters) {
        filters.register(this::authenticate, 100);
    }

    @Produces
    @Unremovable
    CallContext currentCall(RoutingContext request) {
        return CallContext.of(request);
    }

    private void authenticate(RoutingContext request) {
        try {
            request.put(CallContext.KEY, identify(request));
        } catch (ApiException rejection) {
            request.request().resume();
            Failures.send(request.response(), rejection);
            return;
        }
        request.next();
    }

    private CallContext identify(RoutingContext request) {
        boolean internal = request.normalizedPath().startsWith("/internal");
        if (internal) {
            checkServiceKey(request.request().getHeader(InternalEndpoint.SERVICE_KEY_HEADER));
        }
        Query query = new Query(request.request().params(true), limits.listItems());
        String authorization = request.request().getHeader("Authorization");
        if (authorization != null && authorization.startsWith(BEARER)) {
            String internalToken = authorization.substring(BEARER.length());
            Caller caller = verifier.callerOf(internalToken);
            if (!internal) {
                closedRoutes.check(caller, request.normalizedPath());
            }
            return new CallContext(caller, internalToken, query, DisplayOptions.of(query));
        }
        if (internal) {
            return new CallContext(new Caller.Anonymous(), "", query, DisplayOptions.of(query));
        }
        throw ErrorCode.TOKEN_REQUIRED.exception("This service takes only signed tokens. Call through the gateway.");
    }

    private void checkServiceKey(@Nullable String offered) {
        if (!serviceKeys.accept(offered)) {
            throw ErrorCode.NOT_AUTHORIZED.exception("Internal routes need the service key.");
        }
    }
}
