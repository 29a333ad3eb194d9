package io.parley.clients.api;

import java.util.List;
import java.util.Optional;

/**
 * All that an OAuth 1.0a signature covers.
 *
 * @param methods any one of which it may have been signed for
 * @param url without its query
 * @param parameters of the header, the query and a URL-encoded body, decoded
 */
public record SignedRequest(List<String> methods, String url, List<Parameter> parameters) {
    public record Parameter(String name, String value) {}

    /** Empty if it is absent or has no value. */
    public Optional<String> parameter(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::value)
                .findFirst()
                .filter(value -> !value.isEmpty());
    }

    @Override
    public String toString() {
        return "SignedRequest[hidden]";
    }
}
