package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import java.util.HashMap;
import java.util.Map;

/** An app as its developer registers it in Keycloak, with the ways in which it gets tokens. */
public record Registration(String keycloakId, String clientId) {
    public static final String SECRET = "the-apps-secret";

    /** Nothing listens there: tests read the redirect and do not follow it. */
    public static final String REDIRECT_URI = "https://app.test/done";

    public static Registration create() {
        return with(json("{}"));
    }

    /** Keycloak allows such an app no password flow. */
    public static Registration askingConsent() {
        return with(json("{'consentRequired': true}"));
    }

    public static Registration forBrowsers() {
        return with(json(
                "{'publicClient': true, 'serviceAccountsEnabled': false, 'redirectUris': [?, ?]}",
                REDIRECT_URI,
                TestStack.url() + "/oauth/callback"));
    }

    public static Registration with(JsonNode settings) {
        ObjectNode client = (ObjectNode) json(
                "{'clientId': ?, 'name': 'Test app', 'baseUrl': 'https://app.test/', 'secret': ?, 'redirectUris': [?],"
                        + " 'serviceAccountsEnabled': true, 'directAccessGrantsEnabled': true}",
                TestKeycloakAdmin.uniqueName("app-"),
                SECRET,
                REDIRECT_URI);
        client.setAll((ObjectNode) settings);
        return new Registration(
                TestKeycloakAdmin.create("/clients", client),
                client.get("clientId").textValue());
    }

    public static TestReply accessToken(Map<String, String> form) {
        return new TestReply(Client.anonymous()
                .request()
                .urlEncodingEnabled(true)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams(form)
                .post("/oauth/access_token"));
    }

    public String adminPath() {
        return "/clients/" + keycloakId;
    }

    /** The app's credentials, then names and values in turn. */
    public Map<String, String> form(String grantType, String... more) {
        Map<String, String> form =
                new HashMap<>(Map.of("grant_type", grantType, "client_id", clientId, "client_secret", SECRET));
        for (int i = 0; i < more.length; i += 2) {
            form.put(more[i], more[i + 1]);
        }
        return form;
    }

    public Map<String, String> passwordForm(Person person, String scope) {
        return form("password", "username", person.login(), "password", Person.PASSWORD, "scope", scope);
    }

    public Map<String, String> codeForm(String code) {
        return form("authorization_code", "code", code, "redirect_uri", REDIRECT_URI);
    }

    public String signInPath(String route, String more) {
        return "/oauth/" + route + "?client_id=" + clientId + "&redirect_uri=" + Client.encode(REDIRECT_URI) + more;
    }

    /** The code flow up to the code, agreeing to whatever is asked. */
    public String code(Browser browser, String scope) {
        return browser.authorize(signInPath("authenticate", "&scope=" + scope)).get("code");
    }

    public Client apiToken(Person person, String scope) {
        return new Client(TestKeycloakAdmin.accessToken(accessToken(passwordForm(person, scope))));
    }

    Client apiToken(Browser browser, String scope) {
        return new Client(TestKeycloakAdmin.accessToken(accessToken(codeForm(code(browser, scope)))));
    }

    public Client appToken() {
        return new Client(TestKeycloakAdmin.accessToken(accessToken(form("client_credentials"))));
    }

    public Client jwt(Person person, String scope) {
        return new Client(TestKeycloakAdmin.accessToken(TestKeycloakAdmin.tokens(passwordForm(person, scope))));
    }

    Client jwt(Browser browser, String scope) {
        return new Client(TestKeycloakAdmin.accessToken(TestKeycloakAdmin.tokens(codeForm(code(browser, scope)))));
    }

    public Client appJwt() {
        return new Client(TestKeycloakAdmin.accessToken(TestKeycloakAdmin.tokens(form("client_credentials"))));
    }
}
