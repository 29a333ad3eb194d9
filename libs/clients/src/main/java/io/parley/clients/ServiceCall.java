package io.parley.clients;

import io.parley.api.request.Repeat;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import java.util.Iterator;
import java.util.function.Function;

/**
 * One call, to whichever replica takes it.
 *
 * @param request all but the address
 * @param timeouts for all attempts together
 * @param exchange sends the request and reads the answer
 */
record ServiceCall<T>(
        HttpClient http,
        RequestOptions request,
        Timeouts timeouts,
        Repeat repeat,
        Function<HttpClientRequest, Future<T>> exchange) {

    Future<T> with(Replicas replicas, Context caller) {
        Iterator<Replica> order = replicas.nextOrder().iterator();
        return order.hasNext()
                ? tryNext(order, timeouts, caller)
                : Future.failedFuture(new CircuitBreaker.OpenException());
    }

    private Future<T> tryNext(Iterator<Replica> untried, Timeouts left, Context caller) {
        Replica replica = untried.next();
        CallAttempt<T> attempt = new CallAttempt<>(caller, replica.breaker(), left, fallbackTo(untried));
        return attempt.make(http, replica.address(request), exchange).recover(failure -> {
            replica.failed();
            return attempt.mayFallBack() && !attempt.timeLeft().isExhausted()
                    ? tryNext(untried, attempt.timeLeft(), caller)
                    : Future.failedFuture(failure);
        });
    }

    private CallAttempt.Fallback fallbackTo(Iterator<Replica> untried) {
        if (!untried.hasNext()) {
            return CallAttempt.Fallback.NONE;
        }
        return repeat == Repeat.SAFE ? CallAttempt.Fallback.ALWAYS : CallAttempt.Fallback.UNLESS_SENT;
    }
}
