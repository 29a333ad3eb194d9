package io.parley.gateway.body;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.request.BodySchema;
import io.parley.clients.ServiceClient;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.route.Operation;
import io.parley.mime.HeaderValue;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads a request's body, up to its size limit, and decodes it. */
@Singleton
public final class RequestBodyReader {
    /** Decoding more than this would hold up an event loop's other connections. */
    private static final int MAX_BYTES_ON_EVENT_LOOP = 64 * 1024;

    /** A form takes a hundred times its size while it is decoded. */
    private static final int DECODED_AT_ONCE = 2;

    private static final Uni<Body> IGNORED = Uni.createFrom().item(Body.NONE);

    private final Vertx vertx;
    private final BodySettings settings;
    private final MemoryBudget budget;
    private final WorkerExecutor decoders;

    RequestBodyReader(Vertx vertx, BodySettings settings, MemoryBudget budget) {
        this.vertx = vertx;
        this.settings = settings;
        this.budget = budget;
        this.decoders = vertx.createSharedWorkerExecutor("parley-bodies", DECODED_AT_ONCE);
    }

    /** For one call, which must release it once it is answered. */
    public MemoryBudget.Share newShare() {
        return budget.newShare();
    }

    public Uni<Body> read(GatewayRequest call) {
        if (call.operation().body().isEmpty()) {
            return IGNORED;
        }
        boolean large = call.operation().has(Operation.Trait.LARGE_BODY);
        return read(call, large ? settings.maxLargeBytes() : settings.maxBytes());
    }

    /**
     * Before authentication, the small size limit applies. The body of every write is read, since it may contain a
     * token.
     */
    public Uni<Body> readUnauthenticated(GatewayRequest call) {
        return call.isWrite() ? read(call, settings.maxBytes()) : IGNORED;
    }

    /** For a compatible API. A file in a multipart form is held whole, so it has the large limit and no more. */
    public Uni<SentBody> readAsSent(GatewayRequest call, boolean large) {
        return call.isWrite()
                ? receive(call, large ? settings.maxLargeBytes() : settings.maxBytes(), this::decodeUnlessOpaque)
                : Uni.createFrom().item(SentBody.NONE);
    }

    /** The service's reply, with the fields of the body that it did not use. */
    public Uni<ServiceClient.Reply> withIgnoredFields(ServiceClient.Reply reply, Operation operation, Body body) {
        boolean accepted = reply.status() < 300 && reply.body().length() > 0;
        if (!accepted || body.json().length() == 0 || operation.body().isEmpty()) {
            return Unis.just(reply);
        }
        Supplier<ServiceClient.Reply> annotated = () -> new ServiceClient.Reply(
                reply.status(),
                reply.headers(),
                IgnoredFields.addTo(
                        reply.body(),
                        operation.reply(),
                        body.json(),
                        operation.body().orElseThrow()));
        Uni<ServiceClient.Reply> result = body.json().length() + reply.body().length() > MAX_BYTES_ON_EVENT_LOOP
                ? UniHelper.toUni(decoders.executeBlocking(annotated::get, false))
                : Uni.createFrom().item(annotated);
        // The write is stored, even if its service did not need the body and so never saw that it is invalid.
        return result.onFailure(ApiException.class).recoverWithItem(reply);
    }

    private Uni<Body> read(GatewayRequest call, int maxBytes) {
        return receive(call, maxBytes, this::decode);
    }

    private <T> Uni<T> receive(GatewayRequest call, int maxBytes, BiFunction<GatewayRequest, Buffer, T> decode) {
        return UniHelper.toUni(new BodyReceiver(call.request(), maxBytes, call.memory())
                .receive(vertx, settings.timeout(), call.responder()::askForBody)
                .compose(bytes -> bytes.length() > MAX_BYTES_ON_EVENT_LOOP
                        ? decoders.executeBlocking(() -> decode.apply(call, bytes), false)
                        : Future.succeededFuture(decode.apply(call, bytes))));
    }

    private SentBody decodeUnlessOpaque(GatewayRequest call, Buffer bytes) {
        String contentType = requireNonNullElse(call.request().getHeader("Content-Type"), "");
        boolean isXml = HeaderValue.parse(contentType).main().endsWith("xml")
                || (bytes.length() > 0 && bytes.getByte(0) == '<');
        if (isXml || call.isMultipart()) {
            requireUncompressed(call, bytes);
            return new SentBody(
                    bytes,
                    call.isMultipart() || contentType.contains("xml") ? contentType : "application/xml",
                    List.of());
        }
        Body body = decode(call, bytes);
        return new SentBody(body.json(), "application/json", body.form());
    }

    private static void requireUncompressed(GatewayRequest call, Buffer bytes) {
        String encoding = call.request().getHeader("Content-Encoding");
        if (bytes.length() > 0 && encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw ErrorCode.UNSUPPORTED_MEDIA_TYPE.exception("Send the body without a Content-Encoding.");
        }
    }

    private Body decode(GatewayRequest call, Buffer bytes) {
        requireUncompressed(call, bytes);
        BodySchema shape = call.operation().body().orElseGet(BodySchema.Scalar::new);
        Body body = BodyDecoder.decode(bytes, call.request().getHeader("Content-Type"), shape, settings.maxBytes());
        call.memory().resize(estimateMemory(body.json()));
        return body;
    }

    /** Checks the body's limits, and estimates the memory that a service needs to parse it. */
    private long estimateMemory(Buffer json) {
        if (json.length() > Math.max(settings.maxBytes(), settings.maxLargeBytes())) {
            throw ErrorCode.BODY_TOO_LARGE.exception(
                    "As UTF-8 JSON, the body may hold at most " + settings.maxLargeBytes() + " bytes.");
        }
        int values = JsonValues.countIn(json);
        if (values > settings.maxValues()) {
            throw ErrorCode.BODY_TOO_LARGE.exception("The body may hold at most " + settings.maxValues() + " values.");
        }
        return MemoryBudget.estimateBytes(json.length(), values);
    }
}
