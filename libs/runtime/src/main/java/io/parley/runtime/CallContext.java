package io.parley.runtime;

import io.parley.access.Caller;
import io.parley.api.request.DisplayOptions;
import io.parley.api.request.Query;
import io.vertx.ext.web.RoutingContext;

/**
 * The caller and the query parameters of a request. A resource method gets it as {@code @Context CallContext call}.
 *
 * @param internalToken the caller's signed token, for calling other services on their behalf
 */
public record CallContext(Caller caller, String internalToken, Query query, DisplayOptions display) {
    public static final String KEY = CallContext.class.getName();

    public static CallContext of(RoutingContext request) {
        return request.get(KEY);
    }

    @Override
    public String toString() {
        return "CallContext[" + caller + "]";
    }
}
