package io.parley.compat.gnusocial.twitter;

import io.parley.clients.ServiceClient;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;

/** The Twitter-compatible API. */
public final class Twitter {
    private Twitter() {}

    public static void addTo(Routes routes, SiteUrls site, Limits limits, ServiceClient auth) {
        new TimelineMethods(site).addTo(routes);
        new StatusMethods(site).addTo(routes);
        new LookupMethods(site).addTo(routes);
        new SearchMethods(site).addTo(routes);
        new UserMethods(site).addTo(routes);
        new GroupMethods(site).addTo(routes);
        new DirectMessageMethods().addTo(routes);
        new RelationMethods().addTo(routes);
        new MuteMethods().addTo(routes);
        new SettingsMethods(site).addTo(routes);
        new ServerMethods(site, limits).addTo(routes);
        new RateLimitMethods().addTo(routes);
        new OAuthMethods(auth).addTo(routes);
    }

    /** Twitter took {@code t} too, and Python's clients send {@code True}. Anything else is false. */
    static boolean flag(Request request, String name) {
        return request.input()
                .text(name)
                .filter(value -> value.matches("(?i)1|t|true"))
                .isPresent();
    }

    /** Refuses a format that the reply cannot have before anything is changed. */
    static Function<Request, Uni<Reply>> write(Function<Request, Uni<Reply>> method) {
        return request -> {
            request.userId();
            Documents.requirePlainFormat(request);
            return method.apply(request);
        };
    }
}
