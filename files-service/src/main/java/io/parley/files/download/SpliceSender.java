package io.parley.files.download;

import io.parley.files.storage.Blob;
import io.parley.files.storage.BlobStore;
import io.parley.files.storage.Splice;
import io.parley.files.storage.Storage;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Sends a response's body from the storage, no faster than the client takes it. */
@Singleton
final class SpliceSender {
    private static final String CLIENT_LEFT = "The client left.";

    private final Storage storage;

    SpliceSender(Storage storage) {
        this.storage = storage;
    }

    /** The headers are set only when there are bytes to send. A failure before that is the caller's to answer. */
    Uni<Void> send(RoutingContext request, Blob blob, Splice body, Runnable setHeaders) {
        Transfer transfer = new Transfer(request, blob, setHeaders);
        return Unis.inOrder(body.pieces(), transfer::send)
                .chain(() -> UniHelper.toUni(transfer.begin().end()))
                .onFailure(failure -> transfer.hasBegun)
                .recoverWithUni(
                        () -> UniHelper.toUni(request.request().connection().close()));
    }

    private final class Transfer {
        private final RoutingContext request;
        private final Blob blob;
        private final Runnable setHeaders;
        private boolean hasBegun;

        Transfer(RoutingContext request, Blob blob, Runnable setHeaders) {
            this.request = request;
            this.blob = blob;
            this.setHeaders = setHeaders;
        }

        Uni<Void> send(Splice.Piece piece) {
            if (piece instanceof Splice.Range range) {
                return storage.open(blob, range.offset(), range.length()).chain(this::pipe);
            }
            return UniHelper.toUni(begin().write(((Splice.Literal) piece).bytes()));
        }

        HttpServerResponse begin() {
            if (!hasBegun) {
                setHeaders.run();
                hasBegun = true;
            }
            return request.response();
        }

        /** A pipe that waits for a slow client is not told when the client leaves, so the request's end closes it too. */
        private Uni<Void> pipe(BlobStore.Opened opened) {
            Promise<Void> over = Promise.promise();
            HttpServerResponse response = begin();
            if (response.closed()) {
                over.fail(CLIENT_LEFT);
            } else {
                request.addEndHandler(ended -> over.tryFail(CLIENT_LEFT));
                opened.bytes().endOnComplete(false).to(response).onComplete(over::tryComplete, over::tryFail);
            }
            return UniHelper.toUni(over.future().andThen(ended -> opened.close().run()));
        }
    }
}
