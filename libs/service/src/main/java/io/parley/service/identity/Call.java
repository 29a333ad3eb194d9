package io.parley.service.identity;

import io.parley.access.Caller;
import io.parley.api.request.Display;
import io.parley.api.request.Query;
import io.vertx.ext.web.RoutingContext;

/**
 * Who is asking, and with which parameters. A resource method gets it as {@code @Context Call call}.
 *
 * @param pass the caller's signed token, for calling on as them
 */
public record Call(Caller caller, String pass, Query query, Display display) {
    static final String KEY = Call.class.getName();

    public static Call of(RoutingContext request) {
        return request.get(KEY);
    }

    @Override
    public String toString() {
        return "Call[" + caller + "]";
    }
}
