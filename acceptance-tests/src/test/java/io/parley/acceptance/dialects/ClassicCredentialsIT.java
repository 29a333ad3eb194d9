package io.parley.acceptance.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twitter4j.auth.AccessToken;

/** HTTP Basic and OAuth 1.0a, as no well-behaved library would send them. */
class ClassicCredentialsIT {

    private static final String VERIFY = "/api/account/verify_credentials.json";

    @Test
    void aMissingCredentialIsChallenged() {
        assertThat(Client.anonymous().get(VERIFY).expect(401).header("WWW-Authenticate"))
                .startsWith("Basic realm=");
    }

    @Test
    void aRememberedPasswordLetsNoOtherIn() {
        Person pat = Person.create();
        new Classic(pat.login(), Person.PASSWORD)
                .get("account/verify_credentials.json")
                .expect(200);

        new Classic(pat.login(), Person.PASSWORD + "!")
                .get("account/verify_credentials.json")
                .expect(401);
        new Classic(Person.create().login(), "")
                .get("account/verify_credentials.json")
                .expect(401);
    }

    @Test
    void aPasswordHasOneAllowanceHoweverItsNameIsSpelled() {
        Person pat = Person.create();

        assertThat(Stream.of(pat.login(), pat.login().toUpperCase(Locale.ROOT))
                        .map(name -> new Classic(name, Person.PASSWORD)
                                .get("help/test.json")
                                .header("X-RateLimit-Remaining")))
                .containsExactly("5999", "5998");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Basic",
                "Basic !!!",
                "Basic bm9jb2xvbg==",
                "Basic YQA6YgA=",
                "OAuth oauth_signature=\"%\"",
                "OAuth oauth_signature=\"a\""
            })
    void aMalformedCredentialIsRefused(String header) {
        assertThat(verify(header).status()).isIn(400, 401);
    }

    @Test
    void anotherSitesPageCannotUseBasic() {
        User alice = User.create();
        Map.of("Sec-Fetch-Site", "cross-site", "Origin", "https://elsewhere.test")
                .forEach((header, value) -> new TestReply(Classic.of(alice)
                                .request()
                                .header(header, value)
                                .post("/api/statuses/update.json?status=forged"))
                        .expect(403));

        assertThat(new TestReply(Classic.of(alice)
                                .request()
                                .header("User-Agent", "Mozilla/5.0")
                                .get("/api/direct_messages.json?callback=steal"))
                        .text())
                .contains("another site");
        assertThat(alice.get("/users/me/posts").ids()).isEmpty();
    }

    @Test
    void endingASessionRevokesItsToken() {
        Classic alice = Classic.of(User.create());
        alice.write("account/end_session.json");

        Eventually.holds(() -> alice.get("account/verify_credentials.json").expect(401));
    }

    @Test
    void aSignatureWorksOnceForOneUrlAtOneTime() {
        Consumer app = Consumer.shared();
        AccessToken token = app.byXAuth(Person.create());
        String url = TestStack.url() + VERIFY;
        String header = app.sign(url, token, Instant.now());

        assertThat(Parallel.run(6, any -> verify(header).status()))
                .containsOnlyOnce(200)
                .containsOnly(200, 401);
        assertThat(verify(header).expect(401).text()).contains("oauth_nonce");
        assertThat(verify(app.sign(url, token, Instant.now().minusSeconds(400)))
                        .expect(401)
                        .text())
                .contains("oauth_timestamp");
        verify(app.sign(TestStack.url() + "/api/help/test.json", token, Instant.now()))
                .expect(401);
        verify(app.sign(url, new AccessToken(token.getToken(), "another"), Instant.now()))
                .expect(401);
    }

    @Test
    void aSignedTokenEndsWithItsUser() {
        Person pat = Person.create();
        Consumer app = Consumer.shared();
        AccessToken token = app.byXAuth(pat);
        TestKeycloakAdmin.setEnabled(pat.adminPath(), false);

        Eventually.holds(() ->
                verify(app.sign(TestStack.url() + VERIFY, token, Instant.now())).expect(401));
    }

    private static TestReply verify(String authorization) {
        return new TestReply(Client.anonymous()
                .request()
                .header("Authorization", authorization)
                .get(VERIFY));
    }
}
