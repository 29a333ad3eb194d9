package io.parley.acceptance.dialects;

import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.restassured.specification.RequestSpecification;
import java.util.List;

/** One login to {@code api2}, by its cookie. Paths are those under {@code /api2/}. */
record EsmeClient(String cookie) {

    static TestReply attemptLogIn(String token) {
        return new EsmeClient("").post("session", "token", token);
    }

    static EsmeClient of(Client user) {
        return new EsmeClient(
                attemptLogIn(user.token()).expect(200).header("Set-Cookie").split(";", 2)[0]);
    }

    RequestSpecification request() {
        return Client.anonymous().request().header("Cookie", cookie);
    }

    TestReply call(String method, String path) {
        return new TestReply(request().request(method, "/api2/" + path));
    }

    TestReply get(String path) {
        return call("GET", path);
    }

    XmlReply read(String path) {
        return XmlReply.of(get(path).expect(200));
    }

    List<String> bodies(String path) {
        return read(path).all("//message/body");
    }

    /** The form is names and values in turn. */
    TestReply post(String path, String... form) {
        return new TestReply(request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(Classic.formOf(form))
                .post("/api2/" + path));
    }

    XmlReply write(String path, String... form) {
        return XmlReply.of(post(path, form).expect(200));
    }
}
