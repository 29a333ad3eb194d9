package io.parley.gateway.connection;

import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Optional;

/** What can be wrong with a request as HTTP, before any route is looked for. */
final class HttpValidator {
    private HttpValidator() {}

    static Optional<ApiException> in(HttpObject part, ConnectionSettings settings) {
        Throwable failure = part.decoderResult().cause();
        if (!(part instanceof HttpRequest head)) {
            return Optional.ofNullable(failure)
                    .map(any -> ErrorCode.MALFORMED_BODY.exception("The body's chunked encoding is broken."));
        }
        if (failure != null) {
            return Optional.of(unreadable(failure, settings));
        }
        if (!isKnown(head.protocolVersion())) {
            return Optional.of(ErrorCode.MALFORMED_REQUEST.exception("The HTTP version must be HTTP/1.1 or HTTP/1.0."));
        }
        // Vert.x's size() counts only distinct names.
        if (head.headers().entries().size() > settings.maxHeaders()) {
            return Optional.of(ErrorCode.HEADERS_TOO_LARGE.exception(
                    "A request may have at most " + settings.maxHeaders() + " headers."));
        }
        return Optional.empty();
    }

    @SuppressWarnings("ReferenceEquality") // As Vert.x compares them: "http/1.1" is equal, but a bare 501.
    private static boolean isKnown(HttpVersion version) {
        return version == HttpVersion.HTTP_1_1 || version == HttpVersion.HTTP_1_0;
    }

    private static ApiException unreadable(Throwable failure, ConnectionSettings settings) {
        if (failure instanceof TooLongHttpLineException) {
            return ErrorCode.URL_TOO_LONG.exception(
                    "The request line may hold at most " + settings.maxUrlBytes() + " bytes.");
        }
        if (failure instanceof TooLongHttpHeaderException) {
            return ErrorCode.HEADERS_TOO_LARGE.exception(
                    "The headers may hold at most " + settings.maxHeaderBytes() + " bytes.");
        }
        return ErrorCode.MALFORMED_REQUEST.exception("The request is not valid HTTP.");
    }
}
