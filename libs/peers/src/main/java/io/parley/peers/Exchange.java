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
import org.jspecify.annotations.Nullable;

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
    static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);

    /** After this long, whoever waits for the call is better served by a failure than by a second wait. */
    private static final Duration REPEAT_WITHIN = Duration.ofSeconds(8);

    static RequestOptions addressed(RequestOptions request, URI address) {
        return new RequestOptions(request)
                .setSsl("https".equals(address.getScheme()))
                .setHost(address.getHost())
                .setPort(address.getPort())
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis());
    }

    Future<T> with(Replicas replicas, Pulses pulses) {
        return tryNext(
                replicas, pulses, replicas.nextOrder().iterator(), Instant.now().plus(REPEAT_WITHIN));
    }

    private Future<T> tryNext(Replicas replicas, Pulses pulses, Iterator<URI> untried, Instant lastRepeat) {
        URI address = untried.next();
        Attempt attempt = new Attempt();
        return pulses.watch(address, () -> attempt.make(address)).recover(failure -> {
            boolean wasSent = attempt.abandon();
            replicas.failed(address);
            boolean mayGoOn = !wasSent || (repeatable && Instant.now().isBefore(lastRepeat));
            return mayGoOn && untried.hasNext()
                    ? tryNext(replicas, pulses, untried, lastRepeat)
                    : Future.failedFuture(failure);
        });
    }

    /** The call to one replica. Once abandoned it is never sent, even if its connection comes late. */
    private final class Attempt {
        private @Nullable HttpClientRequest sent;
        private boolean abandoned;

        Future<T> make(URI address) {
            return http.request(addressed(request, address)).compose(this::send);
        }

        /** Gives whether it had been sent. */
        synchronized boolean abandon() {
            abandoned = true;
            if (sent != null) {
                sent.reset();
            }
            return sent != null;
        }

        private Future<T> send(HttpClientRequest connected) {
            if (!claim(connected)) {
                connected.reset();
                return Future.failedFuture("Abandoned");
            }
            return conversation.apply(connected);
        }

        private synchronized boolean claim(HttpClientRequest connected) {
            sent = connected;
            return !abandoned;
        }
    }
}
