package io.parley.compat.http;

import static java.util.stream.Collectors.joining;

import io.parley.api.request.PathTemplate;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A dialect's routes. A literal segment wins over a parameter, among those that take the method. */
public final class Routes {
    public record Match(Function<Request, Uni<Reply>> handler, List<String> arguments, String suffix) {}

    private record Route(HttpMethod method, PathTemplate template, Function<Request, Uni<Reply>> handler) {}

    private final List<Route> routes = new ArrayList<>();
    private final List<String> roots;
    private final List<String> suffixes;

    /** Each route is served under each root, and with or without any of the suffixes. */
    public Routes(List<String> roots, List<String> suffixes) {
        this.roots = roots;
        this.suffixes = suffixes;
    }

    /**
     * As in {@code POST,DELETE statuses/destroy/{id} statuses/destroy}: the methods, and then the paths. One that starts
     * with a slash is under no root.
     */
    public Routes add(String methodsAndPaths, Function<Request, Uni<Reply>> handler) {
        List<String> words = List.of(methodsAndPaths.split(" ", -1));
        for (String method : words.get(0).split(",", -1)) {
            words.stream()
                    .skip(1)
                    .flatMap(path -> path.startsWith("/")
                            ? Stream.of(path)
                            : roots.stream().map(root -> root + "/" + path))
                    .forEach(path -> routes.add(new Route(HttpMethod.valueOf(method), PathTemplate.of(path), handler)));
        }
        routes.sort(Comparator.comparing(Route::template));
        return this;
    }

    public List<PathTemplate> pathsOf(HttpMethod method) {
        return routes.stream()
                .filter(route -> route.method().equals(method))
                .map(Route::template)
                .toList();
    }

    /** Such as {@code GET /api/statuses/show/{id}}. */
    public Stream<String> all() {
        return routes.stream()
                .map(route -> route.method() + " /"
                        + String.join("/", route.template().segments()));
    }

    public Match find(HttpMethod method, List<String> path) {
        String last = path.get(path.size() - 1);
        String suffix = suffixes.stream()
                .filter(known -> last.endsWith("." + known))
                .findFirst()
                .orElse("");
        List<String> bare = new ArrayList<>(path);
        bare.set(path.size() - 1, suffix.isEmpty() ? last : last.substring(0, last.length() - suffix.length() - 1));
        List<Route> atPath =
                routes.stream().filter(route -> route.template().matches(bare)).toList();
        return atPath.stream()
                .filter(route -> route.method().equals(method))
                .findFirst()
                .map(route -> new Match(route.handler(), route.template().argumentsIn(bare), suffix))
                .orElseThrow(() -> atPath.isEmpty() ? ApiException.notFound("route") : wrongMethod(atPath));
    }

    private static ApiException wrongMethod(List<Route> atPath) {
        return ErrorCode.METHOD_NOT_ALLOWED.exception("This route takes only "
                + atPath.stream()
                        .map(route -> route.method().name())
                        .distinct()
                        .sorted()
                        .collect(joining(", ")) + ".");
    }
}
