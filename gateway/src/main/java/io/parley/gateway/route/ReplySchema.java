package io.parley.gateway.route;

import io.parley.api.request.BodySchema;
import java.util.Set;

/**
 * The object that an operation answers with, which a client may send back.
 *
 * @param fixed its fields that only a request could change, though none may
 */
public record ReplySchema(BodySchema data, Set<String> fixed) {
    public static final ReplySchema NONE = new ReplySchema(new BodySchema.Scalar(), Set.of());
}
