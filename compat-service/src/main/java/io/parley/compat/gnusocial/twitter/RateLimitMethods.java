package io.parley.compat.gnusocial.twitter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.base.Suppliers;
import io.parley.access.Caller;
import io.parley.api.request.PathTemplate;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.runtime.Unis;
import io.parley.views.dialect.Dialect;
import io.parley.views.dialect.Xml;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the caller stands against the gateway's limit, whose window need not be an hour. */
final class RateLimitMethods {
    /** GNU social's own answer, which stands while rate limits are off. */
    private static final int UNLIMITED = 150;

    /** The reset is in seconds since 1970. */
    private record Allowance(long limit, long remaining, long reset) {
        static Allowance of(Request request) {
            return new Allowance(
                    header(request, "Limit", UNLIMITED),
                    header(request, "Remaining", UNLIMITED),
                    Instant.now().getEpochSecond() + header(request, "Reset", 3_600));
        }

        private static long header(Request request, String name, long otherwise) {
            String value = request.headers().get("X-RateLimit-" + name);
            return value == null ? otherwise : Long.parseLong(value);
        }
    }

    private record OfAccount(long remainingHits, long hourlyLimit, long resetTimeInSeconds, String resetTime) {}

    private record OfApplication<R>(Context rateLimitContext, R resources) {}

    private record Context(@Nullable String application) {}

    private record Resource(String path, @JsonUnwrapped Allowance allowance) {}

    void addTo(Routes routes) {
        Supplier<List<String>> reads = Suppliers.memoize(() -> readsIn(routes));
        routes.add("GET account/rate_limit_status", request -> Unis.just(ofAccount(request)))
                .add("GET application/rate_limit_status", request -> Unis.just(ofApplication(request, reads.get())));
    }

    private static Reply ofAccount(Request request) {
        Allowance allowance = Allowance.of(request);
        Instant reset = Instant.ofEpochSecond(allowance.reset());
        if (!Documents.isXml(request)) {
            return Documents.of(
                    request,
                    "hash",
                    new OfAccount(allowance.remaining(), allowance.limit(), allowance.reset(), TwitterTime.of(reset)));
        }
        return Reply.xml(
                "application/xml",
                new Xml("hash")
                        .text("remaining-hits", Long.toString(allowance.remaining()))
                        .text("hourly-limit", Long.toString(allowance.limit()))
                        .text("reset-time", reset.toString())
                        .text("reset-time-in-seconds", Long.toString(allowance.reset())));
    }

    /** All reads share one allowance. XML lists them, since a path cannot name an element. */
    private static Reply ofApplication(Request request, List<String> reads) {
        Allowance allowance = Allowance.of(request);
        List<String> families = request.input().parameters().list("resources");
        Stream<String> paths = reads.stream().filter(path -> families.isEmpty() || families.contains(familyOf(path)));
        Context context = new Context(
                request.caller() instanceof Caller.Identified caller
                        ? caller.source().clientId()
                        : null);
        return Documents.of(
                request,
                "rate_limit_status",
                Documents.isXml(request)
                        ? new OfApplication<>(
                                context,
                                paths.map(path -> new Resource(path, allowance)).toList())
                        : new OfApplication<>(
                                context,
                                paths.collect(groupingBy(
                                        RateLimitMethods::familyOf, toMap(path -> path, path -> allowance)))));
    }

    /** As Twitter spells them, such as {@code /statuses/show/:id}. A sign-in counts against the address instead. */
    private static List<String> readsIn(Routes routes) {
        return routes.pathsOf(HttpMethod.GET).stream()
                .map(PathTemplate::segments)
                .filter(path -> path.size() > 1 && !Dialect.isSignIn(path))
                .map(path ->
                        "/" + String.join("/", path.subList(1, path.size())).replaceAll("\\{\\w+}", ":id"))
                .distinct()
                .sorted()
                .toList();
    }

    private static String familyOf(String path) {
        return path.split("/", -1)[1];
    }
}
