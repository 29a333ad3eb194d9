package io.parley.acceptance.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One person's way through Keycloak's pages, from a link on Parley to the redirect back to the app. */
public final class Browser {
    private static final Pattern FORM_ACTION = Pattern.compile("<form[^>]* action=\"([^\"]+)\"");
    private static final Pattern CONSENT_CODE = Pattern.compile("name=\"code\" value=\"([^\"]+)\"");
    private static final int MAX_PAGES = 10;

    private final Person person;
    private final Map<String, String> cookies = new HashMap<>();
    private int consentScreens;
    private String lastRedirect;

    public Browser(Person person) {
        this.person = person;
    }

    /** Gives the parameters that the app receives, in the query or the fragment. */
    public Map<String, String> authorize(String path) {
        return visit(path, "accept");
    }

    public Map<String, String> decline(String path) {
        return visit(path, "cancel");
    }

    int consentScreens() {
        return consentScreens;
    }

    String lastRedirect() {
        return lastRedirect;
    }

    static Map<String, String> parametersOf(String url) {
        return Arrays.stream(url.split("[?#]", 2)[1].split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private Map<String, String> visit(String path, String consentButton) {
        TestReply page = get(TestStack.url() + path);
        for (int seen = 0; seen < MAX_PAGES; seen++) {
            cookies.putAll(page.response().cookies());
            lastRedirect = page.header("Location");
            if (lastRedirect != null && lastRedirect.startsWith(Registration.REDIRECT_URI)) {
                return parametersOf(lastRedirect);
            }
            page = lastRedirect == null ? fillIn(page.expect(200).text(), consentButton) : get(lastRedirect);
        }
        throw new AssertionError("Never came back to the app: " + page.text());
    }

    private TestReply fillIn(String html, String consentButton) {
        String action = find(FORM_ACTION, html).replace("&amp;", "&");
        String form;
        if (html.contains("name=\"password\"")) {
            form = "username=" + Client.encode(person.login()) + "&password=" + Client.encode(Person.PASSWORD);
        } else {
            consentScreens++;
            form = "code=" + Client.encode(find(CONSENT_CODE, html)) + "&" + consentButton + "=1";
        }
        return new TestReply(request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(form)
                .post(URI.create(TestKeycloakAdmin.realmUrl()).resolve(action).toString()));
    }

    private TestReply get(String url) {
        return new TestReply(request().get(url));
    }

    private RequestSpecification request() {
        return RestAssured.given()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .cookies(cookies);
    }

    private static String find(Pattern pattern, String html) {
        Matcher match = pattern.matcher(html);
        assertThat(match.find()).as(html).isTrue();
        return match.group(1);
    }
}
