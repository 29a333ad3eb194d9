package io.parley.gateway.body;

import io.parley.errors.Problem;
import io.parley.gateway.Call;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Shape;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;

/** Takes a call's body off the wire, within its limit, and decodes it. */
@Singleton
public final class Bodies {
    /** Decoding more than this would hold up an event loop's other connections. */
    private static final int MAX_BYTES_ON_EVENT_LOOP = 64 * 1024;

    private static final Uni<Body> IGNORED = Uni.createFrom().item(Body.NONE);

    private final Vertx vertx;
    private final BodySettings settings;

    Bodies(Vertx vertx, BodySettings settings) {
        this.vertx = vertx;
        this.settings = settings;
    }

    public Uni<Body> read(Call call) {
        if (call.operation().body().isEmpty()) {
            return IGNORED;
        }
        boolean large = call.operation().has(Operation.Trait.LARGE_BODY);
        return read(call, large ? settings.maxLargeBytes() : settings.maxBytes());
    }

    /** Somebody who has shown no token yet never gets the large limit, and any write of theirs may hold one. */
    public Uni<Body> readFromStranger(Call call) {
        return call.isWrite() ? read(call, settings.maxBytes()) : IGNORED;
    }

    private Uni<Body> read(Call call, int maxBytes) {
        return UniHelper.toUni(new Upload(call.request(), maxBytes)
                .receive(vertx, settings.timeout(), call.responder()::askForBody)
                .compose(bytes -> bytes.length() > MAX_BYTES_ON_EVENT_LOOP
                        ? vertx.executeBlocking(() -> decode(call, bytes), false)
                        : Future.succeededFuture(decode(call, bytes))));
    }

    private static Body decode(Call call, Buffer bytes) {
        String encoding = call.request().getHeader("Content-Encoding");
        if (bytes.length() > 0 && encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw Problem.UNSUPPORTED_MEDIA_TYPE.because("Send the body without a Content-Encoding.");
        }
        Shape shape = call.operation().body().orElseGet(Shape.Scalar::new);
        return BodyDecoder.decode(bytes, call.request().getHeader("Content-Type"), shape);
    }
}
