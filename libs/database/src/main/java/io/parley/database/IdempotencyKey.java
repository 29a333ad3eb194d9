package io.parley.database;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.service.Digests;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A client's name for one write, with a digest of what it asked for. The key is stored on the row that the write creates,
 * so it lasts as long as that row and is bounded by it.
 */
public record IdempotencyKey(long userId, String key, String requestDigest) {
    public static final String HEADER = "Idempotency-Key";

    private static final Pattern VALID = Pattern.compile("[\\x20-\\x7e]{1,255}");

    public static Optional<IdempotencyKey> of(Caller.User user, @Nullable String header, Object request) {
        if (header == null) {
            return Optional.empty();
        }
        if (!VALID.matcher(header).matches()) {
            throw ApiException.invalid(HEADER, "must be 1 to 255 printable ASCII characters");
        }
        return Optional.of(new IdempotencyKey(user.id(), header, Digests.sha256Hex(Json.text(request))));
    }

    /** A digest that was erased along with what it described matches any request. */
    public void requireSameRequestAs(@Nullable String earlierDigest) {
        if (earlierDigest != null && !earlierDigest.equals(requestDigest)) {
            throw conflict();
        }
    }

    public static ApiException conflict() {
        return Problem.IDEMPOTENCY_CONFLICT.because("This '" + HEADER + "' was already used for a different request.");
    }
}
