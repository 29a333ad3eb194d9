package io.parley.peers;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.function.Function;

/**
 * One call, to whichever replica takes it.
 *
 * @param request all but the address
 * @param repeatable whether it does no harm if two replicas receive it
 * @param conversation sends the request and reads the answer
 */
record Exchange<T>(
        HttpClient http,
        RequestOptions request,
        boolean repeatable,
        Function<HttpClientRequest, Future<T>> conversation) {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);

    /** After this long, whoever waits for the call is better served by a failure than by a second wait. */
    private static final Duration REPEAT_WITHIN = Duration.ofSeconds(8);

    Future<T> with(Replicas replicas) {
        return tryNext(replicas, replicas.nextOrder().iterator(), Instant.now().plus(REPEAT_WITHIN));
    }

    private Future<T> tryNext(Replicas replicas, Iterator<URI> untried, Instant lastRepeat) {
        URI address = untried.next();
        Future<HttpClientRequest> connected = http.request(addressedTo(address));
        return connected.compose(conversation).recover(failure -> {
            replicas.failed(address);
            boolean mayGoOn = connected.failed() || (repeatable && Instant.now().isBefore(lastRepeat));
            return mayGoOn && untried.hasNext() ? tryNext(replicas, untried, lastRepeat) : Future.failedFuture(failure);
        });
    }

    private RequestOptions addressedTo(URI address) {
        return new RequestOptions(request)
                .setSsl("https".equals(address.getScheme()))
                .setHost(address.getHost())
                .setPort(address.getPort())
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis());
    }
}
