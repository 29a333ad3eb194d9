package io.parley.compat.http;

import io.parley.access.Caller;
import io.parley.api.request.Ids;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.errors.ApiException;
import io.parley.views.UserView;
import io.vertx.core.MultiMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One request in some dialect.
 *
 * @param nativeApi the native API, as this caller
 * @param arguments what stands for the route's parameters
 * @param suffix the format that ends the path, or nothing
 */
public record Request(
        Caller caller,
        NativeApi nativeApi,
        List<String> path,
        List<String> arguments,
        String suffix,
        Input input,
        MultiMap headers) {
    /** The path's first argument, or else the first of these parameters that is given. */
    public Optional<String> subject(String... parameters) {
        return arguments.stream()
                .findFirst()
                .or(() -> Arrays.stream(parameters)
                        .flatMap(name -> input.text(name).stream())
                        .findFirst());
    }

    public String requiredSubject(String... parameters) {
        return ApiException.required(parameters[0], subject(parameters).orElse(null));
    }

    public boolean isBy(UserView user) {
        return caller.userId().equals(Optional.of(user.id()));
    }

    public long id(String thing, int argument) {
        return Ids.of(thing, arguments.get(argument));
    }

    public long userId() {
        return caller.requireUser().id();
    }

    @Override
    public String toString() {
        return "Request[" + caller + "]";
    }
}
