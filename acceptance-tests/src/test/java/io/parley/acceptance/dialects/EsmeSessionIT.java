package io.parley.acceptance.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EsmeSessionIT {

    private final User alice = User.create();

    @Test
    void aLoginEndsWithoutEndingItsToken() {
        TestReply login = EsmeClient.attemptLogIn(alice.token()).expect(200);
        EsmeClient first = EsmeClient.of(alice);
        EsmeClient second = EsmeClient.of(alice);

        assertThat(XmlReply.of(login).one("/api/session/user/nickname")).isEqualTo(alice.name());
        assertThat(login.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Strict")
                .doesNotContain(alice.token());
        first.post("session", "_method", "delete").expect(200);
        Eventually.holds(() -> first.get("session").expect(404));
        first.get("user/followees").expect(403);
        second.get("/session").expect(200);
        alice.get("/api2/session").expect(200);

        alice.delete("/token").expect(200);
        Eventually.holds(() -> second.get("session").expect(404));
    }

    @Test
    void aSessionSharesItsTokensRateLimit() {
        EsmeClient esme = EsmeClient.of(alice);
        int left = Integer.parseInt(alice.get("/users/me").header("X-RateLimit-Remaining"));

        assertThat(esme.get("session").header("X-RateLimit-Remaining")).isEqualTo(Integer.toString(left - 1));
    }

    @Test
    void rejectionsAreEsmes() {
        EsmeClient nobody = new EsmeClient("");

        assertThat(XmlReply.of(EsmeClient.attemptLogIn("wrong").expect(403)).one("/api/error"))
                .isNotEmpty();
        nobody.post("session").expect(403);
        nobody.get("session").expect(404);
        nobody.call("DELETE", "session").expect(404);
        assertThat(nobody.get("users.json").expect(403).json().has("error")).isTrue();
        EsmeClient.of(alice).post("user/messages").expect(403);
    }

    @Test
    void anotherSitesPageCannotUseOrPlantACookie() {
        EsmeClient esme = EsmeClient.of(alice);
        Map.of("Sec-Fetch-Site", "same-site", "Origin", "https://elsewhere.test")
                .forEach((header, value) -> {
                    new TestReply(esme.request().header(header, value).post("/api2/user/messages?message=forged"))
                            .expect(403);
                    new TestReply(new EsmeClient("")
                                    .request()
                                    .header(header, value)
                                    .post("/api2/session?token=" + alice.token()))
                            .expect(403);
                    new TestReply(new EsmeClient("")
                                    .request()
                                    .header(header, value)
                                    .post("/api2/session?access_token=" + alice.token()))
                            .expect(403);
                });

        new TestReply(esme.request().get("/users/me")).expect(401);
        assertThat(esme.get("session.json?callback=steal").text()).doesNotContain("steal");
        assertThat(alice.get("/users/me/posts").ids()).isEmpty();
    }

    @Test
    void onlyAnIntegrationAdminMakesUsersAndTokens() {
        EsmeClient admin = EsmeClient.of(alice);
        String name = TestKeycloakAdmin.uniqueName("e");
        admin.post("users", "nickname", name, "password", Person.PASSWORD).expect(403);
        admin.get("users/" + alice.id() + "/tokens").expect(403);
        TestKeycloakAdmin.makeAdmin(alice.name());

        String id = admin.write("users", "nickname", name, "password", Person.PASSWORD)
                .one("/api/user/id");
        assertThat(admin.write("users", "nickname", name, "password", "another").one("/api/user/id"))
                .isEqualTo(id);
        new Classic(name, Person.PASSWORD)
                .get("account/verify_credentials.json")
                .expect(200);
        String token =
                admin.write("users/" + id + "/tokens", "description", "A bot's").one("/api/token/id");
        assertThat(EsmeClient.of(new Client(token)).read("session").one("//user/id"))
                .isEqualTo(id);
        assertThat(admin.get("users/" + id + "/tokens").text())
                .contains("A bot's")
                .doesNotContain(token);
        assertThat(admin.read("users/" + id).one("/api/user/nickname")).isEqualTo(name);
        assertThat(admin.read("users").all("/api/users/user/id")).contains(id);
        alice.withScopes("stream")
                .post("/api2/users/" + id + "/tokens?description=wider")
                .expect(403);
    }
}
