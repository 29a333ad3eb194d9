package io.parley.acceptance.dialects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.specification.RequestSpecification;
import java.util.Base64;
import java.util.stream.IntStream;

/** Calls the Twitter-compatible API and AtomPub by HTTP Basic. Paths are those under {@code /api/}. */
record Classic(String name, String secret) {

    static Classic of(User user) {
        return new Classic(user.name(), user.token());
    }

    String authorization() {
        return "Basic " + Base64.getEncoder().encodeToString((name + ":" + secret).getBytes(UTF_8));
    }

    RequestSpecification request() {
        return Client.anonymous().request().header("Authorization", authorization());
    }

    TestReply get(String path) {
        return call("GET", path);
    }

    TestReply call(String method, String path) {
        return new TestReply(request().request(method, pathOf(path)));
    }

    /** The JSON of a 200. */
    JsonNode read(String path) {
        return get(path).expect(200).json();
    }

    /** The form is names and values in turn. */
    TestReply post(String path, String... form) {
        return new TestReply(request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(formOf(form))
                .post(pathOf(path)));
    }

    static String formOf(String... form) {
        return IntStream.range(0, form.length / 2)
                .mapToObj(pair -> form[2 * pair] + "=" + Client.encode(form[2 * pair + 1]))
                .collect(joining("&"));
    }

    JsonNode write(String path, String... form) {
        return post(path, form).expect(200).json();
    }

    TestReply post(String path, String contentType, byte[] body) {
        EncoderConfig asGiven =
                EncoderConfig.encoderConfig().appendDefaultContentCharsetToContentTypeIfUndefined(false);
        return new TestReply(request()
                .config(RestAssured.config().encoderConfig(asGiven))
                .contentType(contentType)
                .body(body)
                .post(pathOf(path)));
    }

    TestReply postEntry(String path, String content) {
        return post(path, "application/atom+xml;type=entry", entry(content).getBytes(UTF_8));
    }

    static String entry(String content) {
        return "<entry xmlns='http://www.w3.org/2005/Atom' xmlns:activity='http://activitystrea.ms/spec/1.0/'>"
                + content + "</entry>";
    }

    /** Takes a link that the server gave as well. */
    private static String pathOf(String path) {
        return path.startsWith(TestStack.url()) ? path.substring(TestStack.url().length()) : "/api/" + path;
    }
}
