package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.testing.Client;
import java.util.List;
import java.util.Map;

/** Valid requests. A new route needs nothing here unless it requires a new kind of thing, or its body has no example. */
record Samples(World world, SweptOperation endpoint) {
    static final JsonNode FILTER = json("""
            {'name': 'a', 'match_policy': 'include_any',
             'clauses': [{'object_type': 'message', 'field': '/data/text', 'operator': 'equals', 'value': 'tea'}]}""");

    private static final JsonNode ANNOTATIONS = json("[{'type': 'a.b', 'value': {'title': 'tea'}}]");
    private static final JsonNode ENTITIES = json("{'links': [{'pos': 0, 'len': 1, 'url': 'https://a.com/'}]}");

    /** With the required parameters, and a body in which that field, if any, counts. */
    SweptRequest requestFor(String field) {
        if (endpoint.template().startsWith("/admin/")) {
            world.makeAdmin();
        }
        SweptRequest request = new SweptRequest(endpoint);
        for (SweptOperation.Parameter parameter : endpoint.parameters()) {
            if (parameter.required() || parameter.name().equals("query")) {
                request.with(parameter.in(), parameter.name(), Client.encode(valueOf(parameter)));
            }
        }
        return endpoint.fields().isEmpty() ? request : request.withBody(bodyFor(field));
    }

    /** Also with whatever gives that parameter a meaning. */
    SweptRequest requestFor(SweptOperation.Parameter probed) {
        SweptRequest request = requestFor("");
        boolean needsStream = probed.in().equals("query")
                && endpoint.parameters().stream().anyMatch(other -> other.name().equals("connection_id"))
                && List.of("subscription_id", "include_typing", "channel_types", "cursor")
                        .contains(probed.name());
        return needsStream ? request.with("query", "connection_id", world.connection()) : request;
    }

    private String valueOf(SweptOperation.Parameter parameter) {
        return switch (parameter.name()) {
            case "channel_id", "channel_ids" -> world.channel().id();
            case "message_id" -> world.message();
            case "user_id" -> endpoint.method().equals("GET") ? world.user().id() : world.stranger.id();
            case "group_id" -> world.group();
            case "invitation", "code" -> endpoint.template().contains("invitations") ? world.invitation() : "1";
            case "workspace_key" -> world.workspace();
            case "post_id" -> world.post();
            case "file_id" -> world.file();
            case "signature" -> world.signature();
            case "image_id" -> world.image();
            case "ids" -> idsToLookUp();
            case "connection_id" -> world.connection();
            case "subscription_id" -> world.subscription();
            case "stream_id" -> world.appStream();
            case "ticket" -> world.ticket();
            case "filter_id" -> world.filter();
            case "track_id" -> world.track();
            case "action_id" -> world.action();
            case "client_id" -> world.app.clientId();
            case "redirect_uri" -> Registration.REDIRECT_URI;
            case "state" -> world.signInState();
            case "confirm" -> world.user().name();
            case "q", "query" -> "tea";
            case "file" -> "swagger-ui.css";
            default -> parameter.schema().at("/enum/0").asText("1");
        };
    }

    private String idsToLookUp() {
        if (endpoint.template().startsWith("/users")) {
            return world.user().id();
        }
        return endpoint.template().endsWith("/messages")
                ? world.message()
                : world.channel().id();
    }

    private JsonNode bodyFor(String field) {
        return switch (endpoint.id()) {
            case "createChannel", "updateChannel", "patchChannel" ->
                json("{'type': 'a.b', 'annotations': ?}", ANNOTATIONS);
            case "sendMessage", "sendPrivateMessage", "processText" -> message(field);
            case "createPost" -> message(field);
            case "moveMarker" -> field.startsWith("/0") ? json("[?]", marker()) : marker();
            case "moveMarkers" -> json("[?]", marker());
            case "acknowledge" -> json("{'message_id': ?}", world.message());
            case "createFilter", "updateFilter" -> FILTER;
            case "updateOwnUser", "patchOwnUser" ->
                json(
                        "{'name': 'A', 'locale': 'en', 'timezone': 'UTC', 'description': {'text': 'tea', 'entities': ?}, 'annotations': ?}",
                        field.endsWith("/text") ? null : ENTITIES,
                        ANNOTATIONS);
            case "setOwner" -> json("{'user': ?}", world.user().id());
            case "changeMembers" -> json("{'add': [{'user': ?, 'role': 'writer'}]}", world.friend.id());
            case "changeGroupMembers" -> json("{'add': [?]}", world.friend.id());
            case "issueToken" -> json("?", grant(field));
            default -> endpoint.example();
        };
    }

    private JsonNode message(String field) {
        boolean forMachines =
                List.of("sendMessage", "createPost").contains(endpoint.id()) && field.startsWith("/entities/mentions");
        return json(
                "{'text': ?, 'machine_only': ?, 'entities': ?, 'annotations': ?, 'destinations': [?]}",
                forMachines ? null : "tea",
                forMachines,
                field.equals("/text") ? null : ENTITIES,
                ANNOTATIONS,
                world.friend.handle());
    }

    private JsonNode marker() {
        return json("{'name': ?, 'id': ?}", world.channel().markerName(), world.message());
    }

    /** A password is slow to check, so that grant is only for its own fields. */
    private Map<String, String> grant(String field) {
        return switch (field) {
            case "/username", "/password", "/scope", "/password_grant_secret" ->
                world.app.form("password", "username", world.loginFor(field), "password", Person.PASSWORD);
            case "/code", "/redirect_uri", "/code_verifier" -> world.app.codeForm("a.b.c");
            default -> world.app.form("client_credentials");
        };
    }
}
