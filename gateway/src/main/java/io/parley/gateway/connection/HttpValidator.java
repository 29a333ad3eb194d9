package io.parley.gateway.connection;

import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import java.util.Optional;

/** What can be wrong with a request as HTTP, before any route is looked for. */
final class HttpValidator {
    private HttpValidator() {}

    static Optional<ApiException> in(HttpObject part, ConnectionSettings settings) {
        Throwable failure = part.decoderResult().cause();
        if (!(part instanceof HttpRequest head)) {
            return Optional.ofNullable(failure)
                    .map(any -> Problem.MALFORMED_BODY.because("The body's chunked encoding is broken."));
        }
        if (failure != null) {
            return Optional.of(unreadable(failure, settings));
        }
        if (!isKnown(head.protocolVersion())) {
            return Optional.of(Problem.MALFORMED_REQUEST.because("The HTTP version must be HTTP/1.1 or HTTP/1.0."));
        }
        // Vert.x's size() counts only distinct names.
        if (head.headers().entries().size() > settings.maxHeaders()) {
            return Optional.of(Problem.HEADERS_TOO_LARGE.because(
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
            return Problem.URL_TOO_LONG.because(
                    "The request line may hold at most " + settings.maxUrlBytes() + " bytes.");
        }
        if (failure instanceof TooLongHttpHeaderException) {
            return Problem.HEADERS_TOO_LARGE.because(
                    "The headers may hold at most " + settings.maxHeaderBytes() + " bytes.");
        }
        return Problem.MALFORMED_REQUEST.because("The request is not valid HTTP.");
    }
}
