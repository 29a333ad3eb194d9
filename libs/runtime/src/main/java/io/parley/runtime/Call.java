package io.parley.runtime;

import io.parley.access.Caller;
import io.parley.api.request.Display;
import io.parley.api.request.Query;
import io.vertx.ext.web.RoutingContext;

/**
 * Who is asking, and with which parameters. A resource method gets it as {@code @Context Call call}.
 *
 * @param internalToken the caller's signed token, for calling on as them
 */
public record Call(Caller caller, String internalToken, Query query, Display display) {
    public static final String KEY = Call.class.getName();

    public static Call of(RoutingContext request) {
        return request.get(KEY);
    }

    @Override
    public String toString() {
        return "Call[" + caller + "]";
    }
}
