package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.testing.Client;
import io.parley.testing.Parallel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twitter4j.auth.AccessToken;

class TweetMarkerIT {
    private final User alice = User.create();
    private final String lastRead = pathOf("lastread", alice.name());

    static String pathOf(String route, String username) {
        return "/v2/" + route + "?api_key=parley-cli&username=" + username;
    }

    @Test
    void anyCollectionKeepsA64BitId() {
        String markedAt = "Sun Mar 25 16:32:54 +0000 2012";
        save(json(
                "{'timeline': {'id': 9223372036854775807, 'marked_at': ?, 'version': 9}, 'searches.tée & me': {'id': '7'}, 'channel:x': {'id': 3}}",
                markedAt));
        JsonNode all = read("&collectiontimeline");

        assertThat(all.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("timeline", "searches.tée & me", "channel:x");
        assertThat(all.get("timeline"))
                .isEqualTo(json(
                        "{'id': '9223372036854775807', 'updated_at': ?, 'marked_at': ?, 'version': 1, 'username': ?}",
                        all.at("/timeline/updated_at"),
                        markedAt,
                        alice.name()));
        assertThat(all.at("/channel:x/marked_at")).isEqualTo(all.at("/channel:x/updated_at"));
        assertThat(read("&collection=timeline&collection=channel:x&collection=unset")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("timeline", "channel:x");
    }

    @Test
    void parallelSavesEachRaiseTheVersionByOne() {
        List<Integer> versions = Parallel.run(
                16,
                number -> save(json("{'timeline': {'id': ?}}", number % 3 + 1))
                        .at("/timeline/version")
                        .asInt());

        assertThat(versions)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 16).boxed().toList());
        assertThat(read("").at("/timeline/version").asInt()).isEqualTo(16);
    }

    @Test
    void jsonThatIsLabelledAsAFormIsTaken() {
        new TestReply(alice.request()
                        .contentType("application/x-www-form-urlencoded")
                        .body("{\"lists.1\": {\"id\": 5}}")
                        .post(lastRead))
                .expect(200);

        assertThat(read("").at("/lists.1/id").asText()).isEqualTo("5");
    }

    @Test
    void oneBadCollectionSavesNone() {
        Stream.of("{'id': 'x'}", "{'id': -1}", "{}", "7", "{'id': 1, 'marked_at': 'noon'}")
                .forEach(bad -> alice.post(lastRead, json("{'a': {'id': 1}, 'b': " + bad + "}"))
                        .expect(400));

        assertThat(read("")).isEmpty();
    }

    @Test
    void readIdsMerge() {
        String messages = pathOf("messages", alice.name());
        Parallel.run(
                4,
                number -> alice.post(messages, json("{'read': [?, '100']}", number + 1))
                        .expect(200));

        assertThat(alice.get(messages).json()).isEqualTo(json("{'read': ['100', '4', '3', '2', '1']}"));
        assertThat(alice.get(messages + "&count=2&max_id=4").json()).isEqualTo(json("{'read': ['4', '3']}"));
    }

    @Test
    void aFullSetOfReadIdsLosesItsLowest() {
        String messages = pathOf("messages", alice.name());
        IntStream.range(0, 10)
                .forEach(batch -> alice.post(
                                messages,
                                json(
                                        "{'read': ?}",
                                        IntStream.rangeClosed(batch * 5_000 + 1, batch * 5_000 + 5_000)
                                                .toArray()))
                        .expect(200));
        assertThat(alice.get(messages + "&max_id=2").json()).isEqualTo(json("{'read': ['2', '1']}"));

        alice.post(messages, json("{'read': [50001]}")).expect(200);
        assertThat(alice.get(messages + "&max_id=2").json()).isEqualTo(json("{'read': ['2']}"));
    }

    @Test
    void nobodyElseReadsOrWritesAMarker() {
        User bob = User.create();

        Client.anonymous().get(lastRead).expect(401);
        bob.get(lastRead).expect(403);
        bob.post(lastRead, json("{'timeline': {'id': 1}}")).expect(403);
        bob.get(pathOf("messages", alice.name())).expect(403);
        assertThat(alice.get(lastRead.replace("parley-cli", "no-such-app"))
                        .expect(403)
                        .json()
                        .get("error")
                        .asText())
                .contains("api_key");
    }

    @Test
    void anEchoIsVerifiedHereAndItsUrlIsNeverFetched() throws IOException {
        Person pat = Person.create();
        AccessToken token = Consumer.shared().byXAuth(pat);
        try (ServerSocket provider = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + provider.getLocalPort() + "/1.1/account/verify_credentials.json";
            Supplier<String> signature = () -> Consumer.shared().sign(url, token, Instant.now());
            String used = signature.get();

            echo(url, used, pat.login()).expect(200);
            echo(url, used, pat.login()).expect(401);
            echo(url, signature.get(), alice.name()).expect(403);
            echo(url.replace("1.1/acc", "1/acc"), signature.get(), pat.login()).expect(401);
            provider.setSoTimeout(1);
            assertThatThrownBy(provider::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    private static TestReply echo(String provider, String signature, String username) {
        return new TestReply(Client.anonymous()
                .request()
                .header("X-Auth-Service-Provider", provider)
                .header("X-Verify-Credentials-Authorization", signature)
                .body("{\"timeline\": {\"id\": 1}}")
                .post(pathOf("lastread", username)));
    }

    private JsonNode save(JsonNode collections) {
        return alice.post(lastRead, collections).expect(200).json();
    }

    private JsonNode read(String query) {
        return alice.get(lastRead + query).expect(200).json();
    }
}
