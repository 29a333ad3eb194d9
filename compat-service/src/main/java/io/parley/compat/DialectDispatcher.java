package io.parley.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.parley.clients.LongPolls;
import io.parley.clients.ServiceClients;
import io.parley.compat.esme.Esme;
import io.parley.compat.gnusocial.GnuSocial;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.pnut.Pnut;
import io.parley.compat.tweetmarker.TweetMarker;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.telemetry.RequestContext;
import io.parley.views.dialect.Dialect;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes every request and hands it to its dialect. These are no JAX-RS resources, because a dialect's route has
 * aliases and a format suffix, and reads each parameter from the query or any kind of body.
 */
@Singleton
final class DialectDispatcher {
    /** Taking a larger body apart would hold up the event loop. */
    private static final int MAX_BYTES_ON_EVENT_LOOP = 64 * 1024;

    private final ServiceClients serviceClients;
    private final LongPolls polls;
    private final Limits limits;
    private final Map<Dialect, Routes> routes;

    DialectDispatcher(
            ServiceClients serviceClients,
            LongPolls polls,
            Limits limits,
            Pnut pnut,
            TweetMarker tweetMarker,
            GnuSocial gnuSocial,
            Esme esme) {
        this.polls = polls;
        this.serviceClients = serviceClients;
        this.limits = limits;
        this.routes = Map.of(
                Dialect.PNUT,
                pnut.routes(),
                Dialect.TWEET_MARKER,
                tweetMarker.routes(),
                Dialect.GNU_SOCIAL,
                gnuSocial.routes(),
                Dialect.ESME,
                esme.routes());
    }

    List<String> allRoutes() {
        return routes.values().stream().flatMap(Routes::all).sorted().toList();
    }

    void open(@Observes Router router) {
        router.route().handler(this::serve);
    }

    private void serve(RoutingContext http) {
        List<String> path = Arrays.stream(http.request().path().split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> URLDecoder.decode(segment, UTF_8))
                .toList();
        Dialect.of(path).ifPresentOrElse(dialect -> serve(http, dialect, path), http::next);
    }

    private void serve(RoutingContext http, Dialect dialect, List<String> path) {
        RequestContext.routedTo("/" + path.get(0));
        Future<Buffer> body = http.request().body();
        http.request().resume();
        UniHelper.toUni(body.compose(bytes -> inputOf(http, bytes)))
                .chain(input -> answer(http, dialect, path, input))
                .onFailure()
                .recoverWithItem(failure -> Reply.refusing(dialect, http.request(), failure))
                .subscribe()
                .with(reply -> reply.sendTo(http.response()));
    }

    /** Some of ESME's clients have no PUT or DELETE, and say so in a POST. */
    private static HttpMethod methodOf(RoutingContext http, Dialect dialect, Input input) {
        HttpMethod sent = http.request().method();
        if (dialect != Dialect.ESME || !sent.equals(HttpMethod.POST)) {
            return sent;
        }
        return input.parameters()
                .value(
                        Dialect.METHOD_PARAMETER,
                        name -> Stream.of(HttpMethod.PUT, HttpMethod.DELETE)
                                .filter(method -> method.name().equalsIgnoreCase(name))
                                .findFirst(),
                        "PUT or DELETE")
                .orElse(sent);
    }

    private Future<Input> inputOf(RoutingContext http, Buffer bytes) {
        Supplier<Input> read =
                () -> Input.of(http.request().params(true), http.request().getHeader("Content-Type"), bytes, limits);
        return bytes.length() > MAX_BYTES_ON_EVENT_LOOP
                ? http.vertx().executeBlocking(read::get, false)
                : Future.succeededFuture(read.get());
    }

    private Uni<Reply> answer(RoutingContext http, Dialect dialect, List<String> path, Input input) {
        CallContext call = CallContext.of(http);
        Routes.Match match = requireNonNull(routes.get(dialect)).find(methodOf(http, dialect, input), path);
        NativeApi nativeApi = new NativeApi(serviceClients, polls, http);
        return match.handler()
                .apply(new Request(
                        call.caller(),
                        nativeApi,
                        path,
                        match.arguments(),
                        match.suffix(),
                        input,
                        http.request().headers()));
    }
}
