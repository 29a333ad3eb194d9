package io.parley.gateway.route;

import java.util.Map;

/** As much of a body's schema as it takes to turn a form into JSON. */
public sealed interface Shape {
    /** Also stands for whatever the schema does not describe. */
    record Scalar() implements Shape {}

    record ListOf(Shape item) implements Shape {}

    record Fields(Map<String, Shape> byName) implements Shape {}

    default Shape field(String name) {
        return this instanceof Fields fields ? fields.byName().getOrDefault(name, new Scalar()) : new Scalar();
    }
}
