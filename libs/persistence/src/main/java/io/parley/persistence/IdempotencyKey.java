package io.parley.persistence;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Digests;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A client's key for one write, with a digest of the request. The key salts the digest and is itself kept only as
 * a hash, so the digest can outlive a deleted message: to test a guess at the text, one must have the client's key.
 */
public record IdempotencyKey(long userId, String key, String requestDigest) {

    /** In place of a user's id. Apps' keys are told apart by their client ids. */
    public static final long APP = 0;

    private static final Pattern VALID = Pattern.compile("[\\x20-\\x7e]{1,255}");

    public static Optional<IdempotencyKey> of(Caller.Identified caller, @Nullable String header, Object request) {
        if (header == null) {
            return Optional.empty();
        }
        if (!VALID.matcher(header).matches()) {
            throw ApiException.invalid(
                    InternalEndpoint.IDEMPOTENCY_HEADER, "must be 1 to 255 printable ASCII characters");
        }
        String name = caller instanceof Caller.User ? header : caller.source().clientId() + "\n" + header;
        return Optional.of(new IdempotencyKey(
                caller.userId().orElse(APP),
                Digests.sha256Hex(name),
                Digests.sha256Hex(header + "\n" + Json.canonicalText(request))));
    }

    public void requireSameRequestAs(@Nullable String earlierDigest) {
        if (!requestDigest.equals(earlierDigest)) {
            throw conflict();
        }
    }

    public static ApiException conflict() {
        return ErrorCode.IDEMPOTENCY_CONFLICT.exception(
                "This '" + InternalEndpoint.IDEMPOTENCY_HEADER + "' was already used for a different request.");
    }
}
