package io.parley.gateway.route;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.parley.api.request.PathTemplate;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.vertx.core.http.HttpMethod;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the documented operation that a request means. What is not documented does not exist. */
public final class RouteTable {
    private static final List<String> APP_NET_PREFIX = List.of("stream", "0");

    private record Resource(PathTemplate template, Map<HttpMethod, Operation> operations) {
        String allowedMethods() {
            return operations.keySet().stream().map(HttpMethod::name).sorted().collect(joining(", "));
        }
    }

    private final List<Resource> mostLiteralFirst;

    public RouteTable(List<Operation> operations) {
        mostLiteralFirst = operations.stream().collect(groupingBy(Operation::template)).entrySet().stream()
                .map(path -> new Resource(
                        PathTemplate.of(path.getKey()),
                        path.getValue().stream().collect(toMap(Operation::method, operation -> operation))))
                .sorted(Comparator.comparing(Resource::template))
                .toList();
    }

    /** Fails with a 404, or with a 405 after telling {@code onWrongMethod} which methods the path takes. */
    public Route find(HttpMethod method, List<String> segments, Consumer<String> onWrongMethod) {
        List<String> path = withoutPrefix(segments);
        Resource resource = resourceAt(path);
        Operation operation = resource.operations().get(Operation.isRead(method) ? HttpMethod.GET : method);
        if (operation == null) {
            onWrongMethod.accept(resource.allowedMethods());
            throw ErrorCode.METHOD_NOT_ALLOWED.exception("This route takes only " + resource.allowedMethods() + ".");
        }
        return new Route(operation, resource.template().fill(path));
    }

    /** Whether one more segment would name a single thing to delete. */
    public boolean hasDeleteById(List<String> segments) {
        List<String> longer =
                Stream.concat(withoutPrefix(segments).stream(), Stream.of("1")).toList();
        return mostLiteralFirst.stream()
                .anyMatch(resource -> resource.template().matches(longer)
                        && resource.operations().containsKey(HttpMethod.DELETE));
    }

    private Resource resourceAt(List<String> path) {
        for (Resource resource : mostLiteralFirst) {
            if (resource.template().matches(path)) {
                return resource;
            }
        }
        throw ApiException.notFound("route");
    }

    private static List<String> withoutPrefix(List<String> segments) {
        int length = APP_NET_PREFIX.size();
        boolean prefixed =
                segments.size() >= length && segments.subList(0, length).equals(APP_NET_PREFIX);
        return prefixed ? segments.subList(length, segments.size()) : segments;
    }
}
