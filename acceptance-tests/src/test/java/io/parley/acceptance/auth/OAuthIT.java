package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OAuthIT {
    /** The example pair of RFC 7636. */
    private static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";

    private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

    private static final Person PAT = Person.create();
    private static final Registration APP = Registration.create();

    @Test
    void thePasswordFlowGivesAnApiTokenAndItsUser() {
        Map<String, String> form = APP.passwordForm(PAT, "messages,follow stream");
        form.put("password_grant_secret", form.remove("client_secret"));

        TestReply reply = Registration.accessToken(form).expect(200);

        JsonNode granted = reply.json();
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(granted.has("meta")).isFalse();
        assertThat(granted.has("id_token")).isFalse();
        assertThat(granted.get("access_token").textValue()).startsWith("parley_");
        assertThat(granted.get("scope").textValue()).isEqualTo("basic stream follow messages");
        assertThat(granted.get("username").textValue()).isEqualTo(PAT.login());
        assertThat(granted.get("user_id")).isEqualTo(granted.at("/token/user/id"));
        assertThat(granted.at("/token/user/name").textValue()).isEqualTo("Pat Doe");
        assertThat(granted.at("/token/app"))
                .isEqualTo(json("{'client_id': ?, 'name': 'Test app', 'link': 'https://app.test/'}", APP.clientId()));
        assertThat(new Client(TestKeycloakAdmin.accessToken(reply))
                        .get("/token")
                        .data())
                .isEqualTo(granted.get("token"));
    }

    @Test
    void anAppSignsInWithABasicHeader() {
        TestReply reply = new TestReply(Client.anonymous()
                .request()
                .auth()
                .preemptive()
                .basic(APP.clientId(), Registration.SECRET)
                .formParam("grant_type", "client_credentials")
                .post("/stream/0/oauth/access_token"));

        Client app = new Client(TestKeycloakAdmin.accessToken(reply));
        assertThat(reply.json().has("user_id")).isFalse();
        assertThat(app.get("/token").data().has("user")).isFalse();
        app.get("/users/me").refused(403, "wrong-token-kind");
    }

    @ParameterizedTest
    @CsvSource({
        "username, nobody_at_all, 400, invalid_grant",
        "client_secret, wrong, 401, invalid_client",
        "client_id, no-such-app, 401, invalid_client",
        "client_id, parley-auth, 400, unauthorized_client",
        "scope, everything, 400, invalid_scope",
        "password, '', 400, invalid_request",
        "grant_type, magic, 400, unsupported_grant_type"
    })
    void aRejectionHasOAuthsShape(String field, String value, int status, String error) {
        Map<String, String> form = APP.passwordForm(PAT, "basic");
        form.put(field, value);

        assertRefused(Registration.accessToken(form), status, error);
    }

    @Test
    void aCodeIsGoodOnceAndOnlyWithItsVerifier() {
        Browser browser = new Browser(PAT);
        String path = APP.signInPath(
                "authenticate",
                "&response_type=code&scope=messages,follow&state=a%26b&code_challenge_method=S256&code_challenge="
                        + CHALLENGE);

        assertRefused(
                Registration.accessToken(APP.codeForm(browser.authorize(path).get("code"))), 400, "invalid_grant");

        Map<String, String> returned = browser.authorize(path);
        Map<String, String> form = APP.codeForm(returned.get("code"));
        form.put("code_verifier", VERIFIER);
        JsonNode granted = Registration.accessToken(form).expect(200).json();
        assertThat(returned).containsEntry("state", "a&b");
        assertThat(granted.get("username").textValue()).isEqualTo(PAT.login());
        assertThat(granted.get("scope").textValue()).isEqualTo("basic follow messages");
        assertRefused(Registration.accessToken(form), 400, "invalid_grant");
    }

    @Test
    void authenticateAsksForConsentOnceAndAuthorizeEveryTime() {
        Registration app = Registration.askingConsent();
        Browser browser = new Browser(PAT);

        assertThat(browser.decline(app.signInPath("authenticate", ""))).containsEntry("error", "access_denied");
        browser.authorize(app.signInPath("authenticate", ""));
        browser.authorize(app.signInPath("authenticate", ""));
        assertThat(browser.consentScreens()).isEqualTo(2);

        browser.authorize(app.signInPath("authorize", ""));
        assertThat(browser.consentScreens()).isEqualTo(3);
    }

    @Test
    void aLogoutEndsTheSessionOfOneBrowser() {
        Person person = Person.create();
        Browser leaving = new Browser(person);
        JsonNode granted = Registration.accessToken(APP.codeForm(APP.code(leaving, "openid")))
                .expect(200)
                .json();
        String idToken = granted.get("id_token").textValue();
        Browser staying = new Browser(person);
        APP.code(staying, "basic");

        Map<String, String> returned =
                leaving.authorize("/oauth/logout?state=bye&client_id=" + APP.clientId() + "&id_token_hint=" + idToken
                        + "&post_logout_redirect_uri=" + Client.encode(Registration.REDIRECT_URI));

        String withoutAsking = APP.signInPath("authenticate", "&prompt=none");
        assertThat(returned).containsEntry("state", "bye");
        assertThat(leaving.authorize(withoutAsking)).containsEntry("error", "login_required");
        assertThat(staying.authorize(withoutAsking)).containsKey("code");
        assertThat(granted.get("scope").textValue()).isEqualTo("basic");
        new Client(idToken).get("/token").expect(401);
        assertRefused(Client.anonymous().get("/oauth/logout"), 400, "invalid_request");
    }

    @Test
    void theClientSideFlowEndsWithAnApiTokenInTheFragment() {
        Registration app = Registration.forBrowsers();
        TestKeycloakAdmin.update(app.adminPath(), json("{'consentRequired': true}"));
        Browser browser = new Browser(PAT);
        String path = app.signInPath("authenticate", "&response_type=token&scope=messages&state=xyz");

        assertThat(browser.decline(path))
                .containsEntry("error", "access_denied")
                .containsEntry("state", "xyz");
        Map<String, String> returned = browser.authorize(path);

        assertThat(browser.lastRedirect()).startsWith(Registration.REDIRECT_URI + "#access_token=parley_");
        assertThat(returned).containsEntry("state", "xyz").containsEntry("scope", "basic messages");
        assertThat(new Client(returned.get("access_token"))
                        .get("/users/me")
                        .data()
                        .get("username")
                        .textValue())
                .isEqualTo(PAT.login());
    }

    @Test
    void anAppThatHasNotRegisteredTheCallbackGetsKeycloaksImplicitFlow() {
        Registration app = Registration.with(json("{'implicitFlowEnabled': true}"));

        String jwt = new Browser(PAT)
                .authorize(app.signInPath("authenticate", "&response_type=token"))
                .get("access_token");

        assertThat(new Client(jwt).get("/token").data().get("client_id").textValue())
                .isEqualTo(app.clientId());
    }

    @Test
    void theCallbackLeadsOnlyToARegisteredAddress() {
        String path = "/oauth/authenticate?response_type=token&redirect_uri=https://other.test/&client_id="
                + Registration.forBrowsers().clientId();

        String signInPage = Client.anonymous().get(path).expect(302).header("Location");

        assertThat(signInPage).startsWith(TestKeycloakAdmin.realmUrl()).doesNotContain(Client.encode(TestStack.url()));
        assertRefused(Client.anonymous().get("/oauth/callback?code=1&state=made.up"), 400, "invalid_request");
        assertRefused(Client.anonymous().get("/oauth/authenticate"), 400, "invalid_request");
    }

    private static void assertRefused(TestReply reply, int status, String error) {
        JsonNode body = reply.expect(status).json();
        assertThat(body.path("error").asText()).as(reply.text()).isEqualTo(error);
        assertThat(body.path("error_description").asText()).isNotEmpty();
    }
}
