package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Client;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Throwaway people and things for one lane of the sweep. Each is made when it is first needed, and again once used up. */
final class World implements AutoCloseable {
    /** Well within a token's rate limit, with what setting up takes. */
    private static final int CALLS_PER_TOKEN = 250;

    private static final String[] SCOPES = {
        "messages", "follow", "update_profile", "export", "stream", "write_post", "files"
    };

    final User friend = User.create();
    final User stranger = User.create();
    final Registration app = Registration.create();

    private final Map<String, String> things = new HashMap<>();
    private User user = User.create();
    private boolean callsAsApp;
    private Client caller;
    private int calls;
    private LiveStream stream;

    User user() {
        return user;
    }

    Client caller() {
        if (caller == null || ++calls > CALLS_PER_TOKEN) {
            caller = callsAsApp ? app.appToken() : user.withScopes(SCOPES);
            calls = 0;
        }
        return caller;
    }

    void callAsApp(boolean asApp) {
        callsAsApp = asApp;
        forgetToken();
    }

    void forgetToken() {
        caller = null;
    }

    void replaceUser() {
        user = User.create();
        forgetToken();
        forgetThings();
    }

    void forgetThings() {
        things.clear();
        close();
    }

    TestChannel channel() {
        return new TestChannel(thing(
                "channel",
                () -> caller().post("/channels", json("{'type': 'a.b', 'auto_subscribe': true}"))
                        .id()));
    }

    String message() {
        return thing(
                "message",
                () -> caller().post(channel().messages(), json("{'text': 'tea'}"))
                        .id());
    }

    String group() {
        return thing(
                "group", () -> caller().post("/groups", json("{'name': 'tea'}")).id());
    }

    String invitation() {
        return thing(
                "invitation",
                () -> caller().post(channel().invitations(), json("{}"))
                        .data()
                        .get("code")
                        .textValue());
    }

    String workspace() {
        return thing("workspace", () -> {
            caller().put("/admin/workspaces/" + user.name(), json("{}")).expect(200);
            return user.name();
        });
    }

    String post() {
        return thing(
                "post", () -> caller().post("/posts", json("{'text': 'tea'}")).id());
    }

    String file() {
        return thing("file", () -> TestUpload.image(caller()).id());
    }

    String signature() {
        return thing(
                "signature",
                () -> TestUpload.image(caller()).file().get("url").textValue().replaceFirst(".*/", ""));
    }

    String image() {
        return thing(
                "image",
                () -> new TestReply(caller().request()
                                .multiPart("cover", "a.png", TestUpload.png(8, 6))
                                .post("/users/me/cover"))
                        .data()
                        .at("/cover_image/url")
                        .textValue()
                        .replaceFirst(".*/", ""));
    }

    String filter() {
        return thing("filter", () -> {
            caller().delete("/filters").expect(200);
            return caller().post("/filters", Samples.FILTER).id();
        });
    }

    String track() {
        return thing(
                "track",
                () -> caller().post("/tracks", json("{'pattern': 'oolong'}")).id());
    }

    String action() {
        return thing(
                "action",
                () -> caller().post("/actions", json("{'name': 'a', 'test': '#oolong', 'action': 'filter'}"))
                        .id());
    }

    void makeAdmin() {
        thing("role", () -> {
            TestKeycloakAdmin.makeAdmin(user.name());
            return "";
        });
    }

    String appStream() {
        return thing("stream", () -> {
            Client owner = app.appToken();
            owner.delete("/streams").expect(200);
            JsonNode created = owner.post("/streams", json("{'object_types': ['message']}"))
                    .data();
            things.put("ticket", created.get("endpoint").textValue().replaceFirst(".*/", ""));
            return created.get("id").textValue();
        });
    }

    String ticket() {
        appStream();
        return things.get("ticket");
    }

    String connection() {
        if (stream == null) {
            stream = new LiveStream(user.withScopes(SCOPES));
        }
        return stream.connectionId();
    }

    String subscription() {
        return thing(
                "subscription",
                () -> caller().get("/token?connection_id=" + connection())
                        .meta()
                        .get("subscription_id")
                        .textValue());
    }

    /** One for each field, because wrong passwords lock a person out. */
    String loginFor(String field) {
        return thing(field, () -> Person.create().login());
    }

    /** What Keycloak would hand back at the end of a browser's sign-in. */
    String signInState() {
        return thing(
                "state",
                () -> Client.anonymous()
                        .get(Registration.forBrowsers().signInPath("authenticate", "&response_type=token"))
                        .header("Location")
                        .replaceFirst(".*[?&]state=([^&]*).*", "$1"));
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }

    private String thing(String kind, Supplier<String> make) {
        if (!things.containsKey(kind)) {
            things.put(kind, make.get());
        }
        return things.get(kind);
    }
}
