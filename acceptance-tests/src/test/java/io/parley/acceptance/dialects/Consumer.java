package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import twitter4j.Twitter;
import twitter4j.TwitterFactory;
import twitter4j.auth.AccessToken;
import twitter4j.conf.ConfigurationBuilder;

/** An OAuth 1.0a app, and twitter4j pointed at the stack. */
record Consumer(Registration app) {

    private static Consumer shared;

    static Consumer create(boolean askingConsent) {
        return new Consumer(Registration.with(json(
                "{'consentRequired': ?, 'redirectUris': [?, ?]}",
                askingConsent,
                Registration.REDIRECT_URI,
                TestStack.url() + "/api/oauth/callback")));
    }

    static synchronized Consumer shared() {
        if (shared == null) {
            shared = create(false);
        }
        return shared;
    }

    static Twitter byBasic(String name, String secret) {
        return new TwitterFactory(addresses().setUser(name).setPassword(secret).build()).getInstance();
    }

    /** It has no token yet. */
    Twitter client() {
        return new TwitterFactory(addresses()
                        .setOAuthConsumerKey(app.clientId())
                        .setOAuthConsumerSecret(Registration.SECRET)
                        .build())
                .getInstance();
    }

    /** Signed here, because twitter4j sends a password only over TLS. */
    AccessToken byXAuth(Person person) {
        String path = "/api/oauth/access_token";
        Map<String, String> login = Map.of(
                "x_auth_mode", "client_auth", "x_auth_username", person.login(), "x_auth_password", Person.PASSWORD);
        String header = sign("POST", TestStack.url() + path, login, "", Instant.now());
        String form = new TestReply(Client.anonymous()
                        .request()
                        .header("Authorization", header)
                        .post(path))
                .expect(200)
                .text();
        Map<String, String> pair = Splitter.on('&').withKeyValueSeparator('=').split(form);
        return new AccessToken(pair.get("oauth_token"), pair.get("oauth_token_secret"));
    }

    /** The header for a GET of a URL with no query, worked out here so that a test can choose the time or send it twice. */
    String sign(String url, AccessToken token, Instant time) {
        return sign("GET", url, Map.of("oauth_token", token.getToken()), token.getTokenSecret(), time);
    }

    private String sign(String method, String url, Map<String, String> more, String tokenSecret, Instant time) {
        Map<String, String> fields = new TreeMap<>(Map.of(
                "oauth_consumer_key",
                app.clientId(),
                "oauth_nonce",
                UUID.randomUUID().toString(),
                "oauth_signature_method",
                "HMAC-SHA1",
                "oauth_timestamp",
                Long.toString(time.getEpochSecond())));
        more.forEach((name, value) -> fields.put(name, Client.encode(value).replace("+", "%20")));
        String base = method + "&" + Client.encode(url) + "&"
                + Client.encode(Joiner.on('&').withKeyValueSeparator('=').join(fields));
        byte[] key = (Registration.SECRET + "&" + tokenSecret).getBytes(UTF_8);
        fields.put(
                "oauth_signature",
                Client.encode(Base64.getEncoder()
                        .encodeToString(
                                Hashing.hmacSha1(key).hashString(base, UTF_8).asBytes())));
        return "OAuth " + Joiner.on("\", ").withKeyValueSeparator("=\"").join(fields) + "\"";
    }

    private static ConfigurationBuilder addresses() {
        String api = TestStack.url() + "/api/";
        return new ConfigurationBuilder()
                .setRestBaseURL(api)
                .setUploadBaseURL(api)
                .setOAuthRequestTokenURL(api + "oauth/request_token")
                .setOAuthAccessTokenURL(api + "oauth/access_token");
    }
}
