package io.parley.gateway.url;

import java.util.List;
import java.util.Optional;

/** A name and its value, from a query or a form. */
public record Field(String name, String value) {
    public static final String ACCESS_TOKEN = "access_token";

    /** The last value of that name, unless it is blank. */
    public static Optional<String> last(List<Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.name.equals(name))
                .reduce((earlier, later) -> later)
                .map(field -> field.value.strip())
                .filter(value -> !value.isEmpty());
    }

    /** The value may be a secret. */
    @Override
    public String toString() {
        return "Field[" + name + "]";
    }
}
