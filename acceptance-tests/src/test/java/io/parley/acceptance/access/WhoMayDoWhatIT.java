package io.parley.acceptance.access;

import static io.parley.testing.JsonNodes.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.parley.testing.Client;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of caller, on every route that concerns a channel, in every kind of channel. */
class WhoMayDoWhatIT {
    private enum Kind {
        PRIVATE,
        ANY_USER,
        OPEN_ROOM,
        PUBLIC,
        BROADCAST,
        PM,
        INACTIVE
    }

    /**
     * Each caller's role in each kind of channel: none, reader, writer, editor, owner. The three narrowed tokens are the
     * editor's. In a private-message channel, the writer and the editor are simply members.
     */
    private static final String ROLES = """
            caller           PRIVATE ANY_USER OPEN_ROOM PUBLIC BROADCAST PM INACTIVE
            no_token         -       -        -         R      -         -  -
            stranger         -       R        W         R      -         -  -
            removed          -       R        W         R      -         -  -
            left_group       -       R        W         R      -         -  -
            in_group         R       R        W         R      R         -  R
            editing_group    E       E        E         E      E         -  E
            reader           R       R        W         R      R         -  R
            writer           W       W        W         W      R         W  W
            editor           E       E        E         E      E         W  E
            owner            O       O        O         O      O         O  O
            messages         E       E        E         E      E         W  E
            public_messages  -       E        E         E      -         -  -
            basic            -       -        -         R      -         -  -
            granted_app      R       R        R         R      R         R  R
            other_app        -       R        R         R      -         -  -
            """;

    private static final String RANKS = "-RWEO";

    /** What a route asks of the token, beyond a role in the channel. */
    private enum Needs {
        NOTHING,
        ANY_TOKEN,
        SCOPED_TOKEN,
        SCOPED_USER
    }

    /** In a path, {@code {c}} is the channel and {@code {m}} a message of its owner's. */
    private record Route(String method, String path, String body, Needs needs, char role, boolean onlyIfActive) {
        boolean changesMembers() {
            return method.equals("POST") && (path.endsWith("/members") || path.endsWith("/invitations"));
        }
    }

    private static final List<Route> SINGLE = List.of(
            new Route("GET", "/channels/{c}", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/messages", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/messages/{m}", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/subscribers", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/subscribers/ids", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/members", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/channels/{c}/invitations", null, Needs.SCOPED_USER, 'E', false),
            new Route("POST", "/channels/{c}/invitations", "{'role': 'editor'}", Needs.SCOPED_USER, 'E', true),
            new Route("POST", "/channels/{c}/members", "{}", Needs.SCOPED_USER, 'E', true),
            new Route("POST", "/channels/{c}/mute", null, Needs.SCOPED_USER, 'R', false),
            new Route("DELETE", "/channels/{c}/mute", null, Needs.SCOPED_USER, 'R', false),
            new Route("POST", "/channels/{c}/subscribe", null, Needs.SCOPED_USER, 'R', true),
            new Route("DELETE", "/channels/{c}/subscribe", null, Needs.SCOPED_USER, 'R', false),
            new Route("POST", "/api/v1/channels/{c}/ack", "{'message_id': 1}", Needs.SCOPED_USER, 'R', false),
            new Route("POST", "/channels/{c}/messages", "{'text': 'hi'}", Needs.SCOPED_USER, 'W', true),
            new Route("PUT", "/channels/{c}", "{}", Needs.SCOPED_USER, 'E', true),
            new Route("PATCH", "/channels/{c}", "{}", Needs.SCOPED_USER, 'E', true));

    /** A dialect widens nothing. */
    private static final List<Route> PNUT = List.of(
            new Route("GET", "/v1/channels/{c}", null, Needs.NOTHING, 'R', false),
            new Route("GET", "/v1/channels/{c}/messages", null, Needs.NOTHING, 'R', false),
            new Route("POST", "/v1/channels/{c}/messages", "{'text': 'hi'}", Needs.SCOPED_USER, 'W', true),
            new Route("PUT", "/v1/channels/{c}", "{}", Needs.SCOPED_USER, 'E', true));

    /** These answer 200 and leave out what the caller may not read. */
    private static final List<Route> FILTERING = List.of(
            new Route("GET", "/channels?ids={c}", null, Needs.ANY_TOKEN, 'R', false),
            new Route("GET", "/channels/messages?ids={m}", null, Needs.ANY_TOKEN, 'R', false),
            new Route("GET", "/channels/subscribers/ids?ids={c}", null, Needs.NOTHING, 'R', false),
            new Route(
                    "GET",
                    "/channels/messages/search?channel_ids={c}&query=needle",
                    null,
                    Needs.SCOPED_TOKEN,
                    'R',
                    false));

    private static final Map<String, Client> CALLERS = new LinkedHashMap<>();

    private static TestGroup readingGroup;
    private static TestGroup editingGroup;

    private record Fixture(Kind kind, TestChannel channel, String messageId) {
        TestReply call(String caller, Route route) {
            String path = route.path().replace("{c}", channel.id()).replace("{m}", messageId);
            return CALLERS.get(caller).call(route.method(), path, route.body() == null ? null : json(route.body()));
        }
    }

    @BeforeAll
    static void makeCallers() {
        CALLERS.put("no_token", Client.anonymous());
        Stream.of(
                        "stranger",
                        "removed",
                        "left_group",
                        "in_group",
                        "editing_group",
                        "reader",
                        "writer",
                        "editor",
                        "owner")
                .forEach(name -> CALLERS.put(name, User.create()));
        Stream.of("messages", "public_messages", "basic")
                .forEach(scope -> CALLERS.put(scope, user("editor").withScopes(scope)));
        TestApp granted = TestApp.create();
        TestApp other = TestApp.create();
        user("writer").grant(granted, "messages");
        user("writer").grant(other, "public_messages");
        user("stranger").grant(other, "messages");
        user("removed").grant(other, "messages");
        CALLERS.put("granted_app", granted);
        CALLERS.put("other_app", other);
        user("left_group").grant(other, "messages");
        readingGroup = TestGroup.of(user("owner"), user("in_group"));
        editingGroup = TestGroup.of(user("owner"), user("editing_group"), user("left_group"));
        editingGroup.remove(user("left_group"));
    }

    @TestFactory
    Stream<DynamicTest> inEachKindOfChannel() {
        return Arrays.stream(Kind.values())
                .map(WhoMayDoWhatIT::make)
                .flatMap(fixture -> CALLERS.keySet().stream()
                        .map(caller -> dynamicTest(caller + " in " + fixture.kind(), () -> check(fixture, caller))));
    }

    /** In order: no token, an app, and users with {@code basic}, {@code public_messages} and {@code messages}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GET    | /channels                               |                                            | 401 403 403 200 200
            POST   | /channels                               | {'type': 'a.b'}                            | 401 403 403 403 200
            POST   | /channels                               | {'type': 'a.b', 'readers': {'public': 1}}  | 401 403 403 200 200
            POST   | /channels/pm/messages                   | {'text': 'hi', 'destinations': [?]}        | 401 403 403 403 200
            GET    | /channels/search                        |                                            | 401 403 403 200 200
            GET    | /users/me/channels                      |                                            | 401 403 403 200 200
            GET    | /users/me/channels/muted                |                                            | 401 403 403 200 200
            GET    | /users/me/channels/pm/num_unread        |                                            | 401 403 403 403 200
            GET    | /users/me/channels/broadcast/num_unread |                                            | 401 403 403 403 200
            DELETE | /users/me/channels/broadcast/num_unread |                                            | 401 403 403 403 200
            GET    | /groups                                 |                                            | 401 403 403 403 200
            POST   | /groups                                 | {'name': 'a'}                              | 401 403 403 403 200
            GET    | /users/me/groups                        |                                            | 401 403 403 403 200
            GET    | /users/me/workspaces                    |                                            | 401 403 200 200 200
            PUT    | /admin/workspaces/mine                  | {}                                         | 401 403 403 403 403
            GET    | /users/me/messages                      |                                            | 401 403 403 200 200
            GET    | /api/v1/users/@me/read-states           |                                            | 401 403 403 200 200
            POST   | /posts/marker                           | {'name': 'global', 'id': 1}                | 401 403 200 200 200
            POST   | /markers                                | [{'name': 'global', 'id': 1}]              | 401 403 200 200 200
            POST   | /text/process                           | {'text': 'hi'}                             | 401 200 200 200 200
            GET    | /config                                 |                                            | 200 200 200 200 200
            POST   | /v1/markers                              | [{'name': 'global', 'id': 1}]             | 401 403 200 200 200
            POST   | /v1/posts                                | {'text': 'hi'}                            | 401 403 403 403 403
            POST   | /v2/lastread?api_key=parley-cli          | {'timeline': {'id': 1}}                   | 401 403 200 200 200
            GET    | /v2/lastread?api_key=parley-cli          |                                           | 401 403 200 200 200
            GET    | /api/direct_messages.json                |                                           | 401 403 403 403 200
            POST   | /api/statuses/update.json                | {'status': 'hi'}                          | 401 403 403 403 403
            GET    | /api2/pools                              |                                           | 403 403 403 200 200
            POST   | /api2/users                              | {'nickname': 'a', 'password': 'b'}        | 403 403 403 403 403
            GET    | /tracks                                  |                                           | 401 403 403 403 403
            GET    | /api/statusnet/app/service.xml           |                                           | 401 403 200 200 200
            """)
    void outsideAnyOneChannel(String method, String path, String body, String statuses) {
        JsonNode sent = body == null ? null : json(body, user("stranger").handle());

        assertThat(Stream.of("no_token", "granted_app", "basic", "public_messages", "messages")
                        .map(caller -> ""
                                + CALLERS.get(caller).call(method, path, sent).status())
                        .collect(joining(" ")))
                .isEqualTo(statuses);
    }

    private static void check(Fixture fixture, String caller) {
        char role = roleOf(caller, fixture.kind());
        for (Route route : Iterables.concat(SINGLE, PNUT)) {
            boolean allowed = holds(caller, route.needs())
                    && includes(role, route.role())
                    && !(route.onlyIfActive() && fixture.kind() == Kind.INACTIVE)
                    && !(route.changesMembers() && fixture.kind() == Kind.PM);
            assertStatus(fixture.call(caller, route), caller, route, allowed);
        }
        for (Route route : FILTERING) {
            TestReply reply = fixture.call(caller, route);
            assertStatus(reply, caller, route, holds(caller, route.needs()));
            assertThat(!reply.json().path("data").isEmpty())
                    .as("%s shows it", route)
                    .isEqualTo(holds(caller, route.needs()) && includes(role, 'R'));
        }
        checkChannelSearch(fixture, caller, role);
        checkDialects(fixture, caller, role);
        checkDeletions(fixture, caller, role);
    }

    private static void checkChannelSearch(Fixture fixture, String caller, char role) {
        if (holds(caller, Needs.SCOPED_USER)) {
            List<String> found = CALLERS.get(caller)
                    .get("/channels/search?include_inactive=1&count=200&creator_id="
                            + user("owner").id())
                    .ids();
            assertThat(found.contains(fixture.channel().id()))
                    .as("found by search")
                    .isEqualTo(includes(role, 'R'));
        }
    }

    /** Only a public channel is a group, only a private one a pool, and only a private-message channel has direct messages. */
    private static void checkDialects(Fixture fixture, String caller, char role) {
        boolean isGroup = fixture.kind() == Kind.PUBLIC;
        boolean isPool = fixture.kind() == Kind.PRIVATE || fixture.kind() == Kind.BROADCAST;
        boolean userReads = includes(role, 'R') && holds(caller, Needs.ANY_TOKEN) && !caller.endsWith("_app");
        Map.of(
                        "/api2/pools/{c}/messages?history=1",
                        isPool && userReads,
                        "/api2/messages/{m}",
                        userReads,
                        "/api/statusnet/groups/timeline/{c}.json",
                        isGroup,
                        "/api/statuses/show/{m}.atom",
                        isGroup && holds(caller, Needs.ANY_TOKEN),
                        "/api/direct_messages/show.json?id={m}",
                        fixture.kind() == Kind.PM && includes(role, 'R') && holds(caller, Needs.SCOPED_USER))
                .forEach((path, shown) -> assertThat(
                                fixture.call(caller, new Route("GET", path, null, Needs.NOTHING, 'R', false))
                                        .status())
                        .as(path)
                        .isIn(shown ? List.of(200) : List.of(401, 403, 404)));
    }

    /** The owner's succeed, so they are tried on a channel made for the purpose. */
    private static void checkDeletions(Fixture shared, String caller, char role) {
        boolean owner = role == 'O';
        Fixture fixture = owner ? make(shared.kind()) : shared;
        Route deleteMessage = new Route("DELETE", "/channels/{c}/messages/{m}", null, Needs.SCOPED_USER, 'O', false);
        Route deactivate = new Route("DELETE", "/channels/{c}", null, Needs.SCOPED_USER, 'O', false);
        Route handOver = new Route(
                "PUT", "/channels/{c}/owner", "{'user': " + user("owner").id() + "}", Needs.SCOPED_USER, 'O', true);
        assertStatus(
                fixture.call(caller, handOver),
                caller,
                handOver,
                owner && fixture.kind() != Kind.PM && fixture.kind() != Kind.INACTIVE);
        assertStatus(fixture.call(caller, deleteMessage), caller, deleteMessage, owner);
        assertStatus(fixture.call(caller, deactivate), caller, deactivate, owner && fixture.kind() != Kind.PM);
    }

    private static void assertStatus(TestReply reply, String caller, Route route, boolean allowed) {
        boolean creates = route.path().startsWith("/v1/") && route.method().equals("POST");
        int success = creates ? 201 : route.path().endsWith("/ack") ? 204 : 200;
        int rejection = caller.equals("no_token") ? 401 : 403;
        assertThat(reply.status()).as("%s: %s", route, reply.text()).isEqualTo(allowed ? success : rejection);
    }

    private static boolean holds(String caller, Needs needs) {
        boolean token = !caller.equals("no_token");
        return switch (needs) {
            case NOTHING -> true;
            case ANY_TOKEN -> token;
            case SCOPED_TOKEN -> token && !caller.equals("basic");
            case SCOPED_USER -> token && !caller.equals("basic") && !caller.endsWith("_app");
        };
    }

    private static boolean includes(char role, char needed) {
        return RANKS.indexOf(role) >= RANKS.indexOf(needed);
    }

    private static char roleOf(String caller, Kind kind) {
        List<List<String>> table =
                ROLES.lines().map(line -> List.of(line.split(" +"))).toList();
        List<String> row = table.stream()
                .filter(cells -> cells.get(0).equals(caller))
                .findFirst()
                .orElseThrow();
        return row.get(table.get(0).indexOf(kind.name())).charAt(0);
    }

    private static Fixture make(Kind kind) {
        User owner = user("owner");
        TestChannel channel = kind == Kind.PM
                ? TestChannel.of(owner.sendPrivately("hello", user("writer"), user("editor")))
                : open(kind);
        Fixture fixture = new Fixture(kind, channel, owner.say(channel, "needle"));
        if (kind == Kind.INACTIVE) {
            owner.delete(channel.path()).expect(200);
        }
        return fixture;
    }

    private static TestChannel open(Kind kind) {
        JsonNode readers =
                switch (kind) {
                    case PUBLIC -> json("{'public': true}");
                    case ANY_USER -> json("{'any_user': true}");
                    case BROADCAST -> listing(readingGroup, "reader", "writer");
                    default -> listing(readingGroup, "reader");
                };
        JsonNode writers =
                switch (kind) {
                    case OPEN_ROOM -> json("{'any_user': true}");
                    case BROADCAST -> listing();
                    default -> listing("writer");
                };
        String type = kind == Kind.BROADCAST ? "net.app.core.broadcast" : "com.example.chat";
        TestChannel channel = user("owner")
                .openChannel(json(
                        "{'type': ?, 'readers': ?, 'writers': ?, 'editors': ?}",
                        type,
                        readers,
                        writers,
                        listing(editingGroup, "editor", "removed")));
        user("owner")
                .put(channel.path(), json("{'editors': ?}", listing("editor")))
                .expect(200);
        return channel;
    }

    private static JsonNode listing(TestGroup group, String... callers) {
        return ((ObjectNode) listing(callers)).set("group_ids", json("[?]", group.id()));
    }

    private static JsonNode listing(String... callers) {
        return json(
                "{'user_ids': ?}",
                Arrays.stream(callers).map(name -> user(name).handle()).toList());
    }

    private static User user(String name) {
        return (User) CALLERS.get(name);
    }
}
