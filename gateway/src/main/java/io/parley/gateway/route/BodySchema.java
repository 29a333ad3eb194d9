package io.parley.gateway.route;

import java.util.Map;

/** As much of a body's schema as it takes to turn a form into JSON. */
public sealed interface BodySchema {
    /** Also stands for whatever the schema does not describe. */
    record Scalar() implements BodySchema {}

    record ListOf(BodySchema item) implements BodySchema {}

    record Fields(Map<String, BodySchema> byName) implements BodySchema {}

    default BodySchema field(String name) {
        return this instanceof Fields fields ? fields.byName().getOrDefault(name, new Scalar()) : new Scalar();
    }
}
