package io.parley.gateway.body;

import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;

/** One body as it arrives. Nothing past the limit is kept. */
final class Upload {
    private final HttpServerRequest request;
    private final int maxBytes;
    private final Buffer received = Buffer.buffer();
    private final Promise<Buffer> whole = Promise.promise();

    Upload(HttpServerRequest request, int maxBytes) {
        this.request = request;
        this.maxBytes = maxBytes;
    }

    Future<Buffer> receive(Vertx vertx, Duration timeout, Runnable askForBody) {
        String announced = request.getHeader("Content-Length");
        if (announced != null && Long.parseLong(announced) > maxBytes) {
            return Future.failedFuture(tooLarge());
        }
        long timer = vertx.setTimer(timeout.toMillis(), fired -> whole.tryFail(tooSlow(timeout)));
        request.handler(this::append)
                .exceptionHandler(cause -> whole.tryFail(Problem.MALFORMED_BODY.because("The body broke off.")))
                .endHandler(ended -> whole.tryComplete(received))
                .resume();
        askForBody.run();
        return whole.future().andThen(done -> vertx.cancelTimer(timer));
    }

    private void append(Buffer chunk) {
        if (whole.future().isComplete()) {
            return;
        }
        if (chunk.length() > maxBytes - received.length()) {
            whole.fail(tooLarge());
        } else {
            received.appendBuffer(chunk);
        }
    }

    private ApiException tooLarge() {
        return Problem.BODY_TOO_LARGE.because("The body may hold at most " + maxBytes + " bytes.");
    }

    private static ApiException tooSlow(Duration timeout) {
        return Problem.REQUEST_TIMEOUT.because("The body must arrive within " + timeout.toSeconds() + " seconds.");
    }
}
