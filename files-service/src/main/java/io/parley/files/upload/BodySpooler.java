package io.parley.files.upload;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.streams.ReadStream;
import java.time.Duration;
import java.util.function.IntConsumer;

/** One body on its way to a file, no faster than the disk takes it. Once it is refused, the rest is dropped. */
final class BodySpooler {
    private final Vertx vertx;
    private final AsyncFile file;
    private final Duration stallTimeout;
    private final IntConsumer admit;
    private final Promise<Void> over = Promise.promise();
    private Future<Void> written = Future.succeededFuture();
    private long timer;

    /** {@code admit} is told the size of each chunk, and throws to refuse it. */
    BodySpooler(Vertx vertx, AsyncFile file, Duration stallTimeout, IntConsumer admit) {
        this.vertx = vertx;
        this.file = file;
        this.stallTimeout = stallTimeout;
        this.admit = admit;
    }

    Future<Void> from(ReadStream<Buffer> body) {
        restartClock();
        body.exceptionHandler(broken -> over.tryFail(ErrorCode.MALFORMED_BODY.exception("The body broke off.")))
                .endHandler(ended -> written.onComplete(over::tryComplete, over::tryFail))
                .handler(chunk -> take(chunk, body))
                .resume();
        return over.future().eventually(() -> {
            vertx.cancelTimer(timer);
            body.resume();
            return file.close();
        });
    }

    private void take(Buffer chunk, ReadStream<Buffer> body) {
        if (over.future().isComplete()) {
            return;
        }
        try {
            admit.accept(chunk.length());
        } catch (ApiException rejection) {
            over.fail(rejection);
            return;
        }
        vertx.cancelTimer(timer);
        restartClock();
        // The writes may end in any order, so each waits for those before it.
        Future<Void> earlier = written;
        Promise<Void> all = Promise.promise();
        written = all.future();
        file.write(chunk).compose(done -> earlier).onFailure(over::tryFail).onComplete(all);
        if (file.writeQueueFull()) {
            body.pause();
            file.drainHandler(drained -> body.resume());
        }
    }

    private void restartClock() {
        timer = vertx.setTimer(
                stallTimeout.toMillis(),
                fired -> over.tryFail(ErrorCode.REQUEST_TIMEOUT.exception(
                        "An upload may pause for at most " + stallTimeout.toSeconds() + " seconds.")));
    }
}
