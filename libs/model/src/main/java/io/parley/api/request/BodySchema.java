package io.parley.api.request;

import java.util.HashMap;
import java.util.Map;

/** As much of a JSON value's schema as it takes to turn a form into it, and to tell which of its fields are known. */
public sealed interface BodySchema {
    /** Also stands for whatever the schema does not describe. */
    record Scalar() implements BodySchema {}

    /** A number or a boolean that is stored as it is sent, and so must not stay a string. */
    enum Literal implements BodySchema {
        NUMBER,
        BOOLEAN
    }

    record ListOf(BodySchema item) implements BodySchema {}

    /** With none named, any field is allowed. */
    record Fields(Map<String, BodySchema> byName) implements BodySchema {}

    default BodySchema field(String name) {
        return this instanceof Fields fields ? fields.byName().getOrDefault(name, new Scalar()) : new Scalar();
    }

    /** Of one item, where a list or a single value may stand. */
    default BodySchema element() {
        return this instanceof ListOf list ? list.item() : this;
    }

    /** All that either says. */
    default BodySchema and(BodySchema other) {
        if (this instanceof Fields these && other instanceof Fields those) {
            Map<String, BodySchema> all = new HashMap<>(these.byName());
            those.byName().forEach((name, field) -> all.merge(name, field, BodySchema::and));
            return new Fields(all);
        }
        return this instanceof Scalar ? other : this;
    }
}
