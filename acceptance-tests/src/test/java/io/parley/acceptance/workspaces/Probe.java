package io.parley.acceptance.workspaces;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.acceptance.limits.SweptOperation;
import io.parley.acceptance.limits.SweptRequest;
import io.parley.testing.JsonNodes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request that names one thing in one place. Its other path parameters name the caller's own things. */
record Probe(SweptOperation operation, Thing thing, Function<String, SweptRequest> naming) {
    /** What a dialect's handlers read, which nothing declares. Each request has them all. */
    private static final Map<Thing, List<String>> DIALECT_PARAMETERS = Map.of(
            Thing.USER_ID, List.of("user_id", "userId", "target_id", "user_a", "user_b", "id", "ids"),
            Thing.USERNAME, List.of("screen_name", "username", "target_screen_name", "user", "id", "q"),
            Thing.OPEN_CHANNEL, List.of("pool", "channel_ids", "id", "ids"),
            Thing.MESSAGE, List.of("replyto", "in_reply_to_status_id", "id", "ids"),
            Thing.WORD, List.of("q", "tags", "nickname"));

    private static final Pattern IN_PATH = Pattern.compile("([^/]*)/\\{([^}]*)}");
    private static final Pattern NAMES_NOTHING =
            Pattern.compile("include_.*|(since|before|connection|subscription|client)_id");

    /** From a line such as {@code GET /api/statuses/show/{id}}. */
    static SweptOperation ofDialect(String route) {
        String[] parts = route.split(" ", 2);
        return new SweptOperation(parts[0], parts[1], json("{}"), List.of(), MissingNode.getInstance(), Map.of());
    }

    static Stream<Probe> of(SweptOperation operation, Map<Thing, String> own) {
        Supplier<SweptRequest> valid = () -> valid(operation, own);
        Stream<Probe> inPath = IN_PATH.matcher(operation.template())
                .results()
                .flatMap(part -> inPath(part).stream()
                        .map(thing ->
                                new Probe(operation, thing, value -> valid.get().with("path", part.group(2), value))));
        // With nothing foreign in its path, a DELETE would only use up the caller's own things.
        if (operation.method().equals("DELETE") && operation.template().contains("{")) {
            return inPath;
        }
        boolean isDialect = operation.described().isEmpty();
        return Stream.concat(inPath, isDialect ? inDialect(operation, valid) : inQueryAndBody(operation, valid));
    }

    static SweptRequest valid(SweptOperation operation, Map<Thing, String> own) {
        SweptRequest request = new SweptRequest(operation);
        IN_PATH.matcher(operation.template())
                .results()
                .forEach(part ->
                        request.with("path", part.group(2), own.get(inPath(part).get(0))));
        operation.parameters().stream()
                .filter(parameter ->
                        parameter.in().equals("path") && parameter.schema().has("enum"))
                .forEach(parameter -> request.with(
                        "path",
                        parameter.name(),
                        parameter.schema().at("/enum/0").asText()));
        if (operation.described().isEmpty()) {
            request.with("query", "api_key", "parley-cli")
                    .with("query", "text", "a")
                    .with("query", "message", "a");
        }
        String example = operation.example().toString().replaceAll("@(alice|bob)", own.get(Thing.HANDLE));
        return example.isEmpty() ? request : request.withBody(JsonNodes.parse(example));
    }

    private static List<Thing> inPath(MatchResult part) {
        List<Thing> byName = Thing.meantBy(part.group(2).equals("id") ? "" : part.group(2));
        List<Thing> byPlace = byName.isEmpty() ? Thing.meantBy(part.group(1)) : byName;
        return byPlace.isEmpty()
                ? Stream.concat(Thing.meantBy("id").stream(), Stream.of(Thing.USERNAME))
                        .toList()
                : byPlace;
    }

    private static Stream<Probe> inQueryAndBody(SweptOperation operation, Supplier<SweptRequest> valid) {
        Stream<Probe> inQuery = operation.parameters().stream()
                .filter(parameter -> parameter.in().equals("query")
                        && !NAMES_NOTHING.matcher(parameter.name()).matches())
                .flatMap(parameter -> Thing.meantBy(parameter.name()).stream()
                        .map(thing -> new Probe(
                                operation, thing, value -> valid.get().with("query", parameter.name(), value))));
        Stream<Probe> inBody = operation.fields().entrySet().stream()
                .filter(field -> field.getValue().path("type").asText().equals("string"))
                .map(Map.Entry::getKey)
                .flatMap(field -> Thing.meantBy(field.replaceAll("/0$", "").replaceFirst(".*/", "")).stream()
                        .map(thing ->
                                new Probe(operation, thing, value -> valid.get().withField(field, '"' + value + '"'))));
        return Stream.concat(inQuery, inBody);
    }

    private static Stream<Probe> inDialect(SweptOperation operation, Supplier<SweptRequest> valid) {
        return DIALECT_PARAMETERS.keySet().stream()
                .sorted()
                .map(thing -> new Probe(operation, thing, value -> {
                    SweptRequest request = valid.get();
                    DIALECT_PARAMETERS.get(thing).forEach(name -> request.with("query", name, value));
                    return thing != Thing.USER_ID || operation.method().equals("GET")
                            ? request
                            : request.withBody(json(
                                    "{'type': 'a.b', 'text': 'a', 'destinations': [?], 'acl': {'write': {'user_ids': [?]}}}",
                                    value,
                                    value));
                }));
    }
}
