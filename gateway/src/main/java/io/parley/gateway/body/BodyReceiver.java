package io.parley.gateway.body;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;

/** One body as it arrives. Nothing past the limit is kept. */
final class BodyReceiver {
    private final HttpServerRequest request;
    private final int maxBytes;
    private final MemoryBudget.Share memory;
    private final Promise<Buffer> whole = Promise.promise();
    private Buffer received = Buffer.buffer();

    BodyReceiver(HttpServerRequest request, int maxBytes, MemoryBudget.Share memory) {
        this.request = request;
        this.maxBytes = maxBytes;
        this.memory = memory;
    }

    Future<Buffer> receive(Vertx vertx, Duration timeout, Runnable askForBody) {
        String announced = request.getHeader("Content-Length");
        if (announced != null && Long.parseLong(announced) > maxBytes) {
            return Future.failedFuture(tooLarge());
        }
        long timer = vertx.setTimer(timeout.toMillis(), fired -> whole.tryFail(tooSlow(timeout)));
        request.handler(this::append)
                .exceptionHandler(cause -> whole.tryFail(ErrorCode.MALFORMED_BODY.exception("The body broke off.")))
                .endHandler(ended -> whole.tryComplete(received))
                .resume();
        askForBody.run();
        return whole.future().andThen(done -> {
            vertx.cancelTimer(timer);
            // The request keeps this object for as long as a refused client lingers.
            received = Buffer.buffer(0);
        });
    }

    private void append(Buffer chunk) {
        if (whole.future().isComplete()) {
            return;
        }
        if (chunk.length() > maxBytes - received.length()) {
            whole.fail(tooLarge());
        } else if (memory.tryGrow(chunk.length())) {
            received.appendBuffer(chunk);
        } else {
            whole.fail(MemoryBudget.exhausted());
        }
    }

    private ApiException tooLarge() {
        return ErrorCode.BODY_TOO_LARGE.exception("The body may hold at most " + maxBytes + " bytes.");
    }

    private static ApiException tooSlow(Duration timeout) {
        return ErrorCode.REQUEST_TIMEOUT.exception("The body must arrive within " + timeout.toSeconds() + " seconds.");
    }
}
