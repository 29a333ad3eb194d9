package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is done in Keycloak reaches Parley within a minute, which is as long as {@link Eventually} waits. */
@MostlyWaits
class CutOffIT {
    private final Person pat = Person.create();

    @Test
    void aDisabledUserIsCutOffUntilEnabled() {
        Registration app = Registration.create();
        Client appToken = app.appToken();
        Client apiToken = app.apiToken(pat, "messages");
        Client jwt = app.jwt(pat, "messages");
        String channel = "/channels/"
                + jwt.post("/channels", json("{'type': 'com.example.chat'}")).id();
        LiveStream stream = new LiveStream(apiToken);

        TestKeycloakAdmin.setEnabled(pat.adminPath(), false);
        assertCutOff("disabled", apiToken, jwt);
        appToken.get(channel).expect(403);
        assertThat(stream.closeCode()).isEqualTo(4401);

        TestKeycloakAdmin.setEnabled(pat.adminPath(), true);
        Eventually.holds(() -> apiToken.get("/users/me").expect(200));
        jwt.get("/users/me").expect(200);
        appToken.get(channel).expect(200);
    }

    @Test
    void aDeletedUserIsCutOffAndTheirNameIsFreed() {
        Registration app = Registration.create();
        Client apiToken = app.apiToken(pat, "basic");
        Client unusedJwt = app.jwt(pat, "basic");
        String id = apiToken.get("/users/me").id();

        TestKeycloakAdmin.delete(pat.adminPath());
        JsonNode namesake = app.apiToken(Person.named(pat.login()), "basic")
                .get("/users/me")
                .data();

        assertThat(namesake.get("username").textValue()).isEqualTo(pat.login());
        assertThat(namesake.get("id").textValue()).isNotEqualTo(id);
        assertCutOff("deleted", apiToken, unusedJwt);
        Client.anonymous().get("/users/" + id).refused(404, "not-found");
        assertThat(JsonNodes.each(json("?", Events.await("parley.users", id, 2)), "type"))
                .containsExactly("io.parley.user.created", "io.parley.user.deleted");
    }

    /** To Parley it looks as if the realm had been made anew, and the user had registered in it again. */
    @Test
    void aUserWhoIsMissingWithoutHavingBeenDeletedIsOnlyDisabled() {
        Registration app = Registration.create();
        Client apiToken = app.apiToken(pat, "basic");
        long id = Long.parseLong(apiToken.get("/users/me").id());
        Database auth = new Database("auth");
        auth.column("update account set subject = gen_random_uuid() where id = ? returning id", id);

        app.apiToken(pat, "basic").get("/users/me").expect(200);

        assertCutOff("disabled", apiToken);
        assertThat(auth.column("select login from account where id = ?", id)).containsExactly(pat.login());
    }

    @Test
    void aDisabledAppIsCutOffUntilEnabled() {
        Registration app = Registration.create();
        Client appToken = app.appToken();
        Client apiToken = app.apiToken(pat, "basic");
        Client jwt = app.jwt(pat, "basic");
        Stream.of(appToken, apiToken, jwt).forEach(token -> token.get("/token").expect(200));

        TestKeycloakAdmin.setEnabled(app.adminPath(), false);
        assertCutOff("disabled", appToken, apiToken, jwt);

        TestKeycloakAdmin.setEnabled(app.adminPath(), true);
        Eventually.holds(() -> apiToken.get("/users/me").expect(200));
        assertThat(appToken.get("/apps/me/tokens/user_ids").data()).hasSize(1);
    }

    @Test
    void aDeletedAppLeavesNothingToTheNextWithItsId() {
        Registration app = Registration.create();
        Client apiToken = app.apiToken(pat, "basic");

        TestKeycloakAdmin.delete(app.adminPath());
        assertCutOff("deleted", apiToken);

        Client successor =
                Registration.with(json("{'clientId': ?}", app.clientId())).appToken();
        assertThat(successor.get("/apps/me/tokens/user_ids").data()).isEmpty();
        assertCutOff("revoked", apiToken);
    }

    @Test
    void aConsentThatAnAdministratorWithdrawsEndsThatGrantAlone() {
        Registration app = Registration.askingConsent();
        Browser browser = new Browser(pat);
        Client apiToken = app.apiToken(browser, "messages");
        Client jwt = app.jwt(browser, "messages");
        Client unusedJwt = app.jwt(browser, "messages");
        Client ofAnotherApp = Registration.create().apiToken(pat, "basic");
        Client appToken = app.appToken();
        String channel = "/channels/"
                + jwt.post("/channels", json("{'type': 'com.example.chat'}")).id();
        appToken.get(channel).expect(200);

        TestKeycloakAdmin.delete(pat.adminPath() + "/consents/" + app.clientId());

        assertCutOff("revoked", apiToken, jwt, unusedJwt);
        appToken.get(channel).expect(403);
        ofAnotherApp.get("/token").expect(200);

        app.apiToken(browser, "messages").get(channel).expect(200);
        appToken.get(channel).expect(200);
        assertCutOff("revoked", apiToken);
    }

    @Test
    void aUserWithdrawsTheirOwnConsent() {
        Registration app = Registration.askingConsent();
        Client apiToken = app.apiToken(new Browser(pat), "messages");
        String accountConsole = Registration.create().jwt(pat, "basic").token();

        new TestReply(RestAssured.given()
                        .header("Authorization", "Bearer " + accountConsole)
                        .accept("application/json")
                        .delete(TestKeycloakAdmin.realmUrl() + "/account/applications/" + app.clientId() + "/consent"))
                .expect(204);

        assertCutOff("revoked", apiToken);
    }

    @Test
    void wrongPasswordsCutNobodyOff() {
        Registration app = Registration.create();
        Client apiToken = app.apiToken(pat, "basic");
        Map<String, String> guess = app.form("password", "username", pat.login(), "password", "wrong");
        Eventually.holds(() -> {
            TestKeycloakAdmin.tokens(guess);
            TestKeycloakAdmin.tokens(guess);
            JsonNode lockout = TestKeycloakAdmin.admin("GET", "/attack-detection/brute-force" + pat.adminPath(), null)
                    .json();
            assertThat(lockout.get("disabled").booleanValue()).isTrue();
        });

        // Issuing a local token makes Parley ask Keycloak about the user at once.
        TestStack.LAUNCHER.run("token", pat.login());

        apiToken.get("/token").expect(200);
    }

    private static void assertCutOff(String cause, Client... tokens) {
        for (Client token : tokens) {
            Eventually.holds(() -> token.get("/users?ids=1").refused(401, "not-authorized", cause));
        }
    }
}
