package io.parley.acceptance.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends one endpoint a valid request, and then that request with each odd value in each place. */
final class Sweep implements AutoCloseable {
    /** What came of one request. The probe is empty for the valid one. */
    record Outcome(String operation, String probe, int status, String reply) {}

    private static final boolean WHOLE = Boolean.getBoolean("parley.whole-sweep");

    /** No parameter has fewer values than this, so each operation gets one at least. */
    private static final int MAX_HANDS = 5;

    private final World world;
    private final List<SweptOperation> peers;
    private final SweptOperation endpoint;
    private final Samples samples;
    private final boolean canBeUndone;
    private final List<Outcome> outcomes = new ArrayList<>();
    private RawHttp http;

    Sweep(World world, SweptOperation endpoint, List<SweptOperation> all) throws IOException {
        this.world = world;
        this.endpoint = endpoint;
        this.peers = all.stream()
                .filter(other -> other.described()
                        .path("x-service")
                        .equals(endpoint.described().path("x-service")))
                .toList();
        this.samples = new Samples(world, endpoint);
        this.canBeUndone = endpoint.method().equals("POST")
                && all.stream()
                        .anyMatch(other -> other.method().equals("DELETE")
                                && other.template().equals(endpoint.template()));
        this.http = endpoint.connect();
    }

    List<Outcome> run() throws IOException {
        world.forgetThings();
        world.callAsApp(false);
        if (send("", samples.requestFor("")).status() == 403) {
            outcomes.clear();
            world.forgetThings();
            world.callAsApp(true);
            send("", samples.requestFor(""));
        }
        for (SweptOperation.Parameter parameter : endpoint.parameters()) {
            Stream<String> values =
                    parameter.in().equals("header") ? Odd.inHeader(parameter.schema()) : Odd.inUrl(parameter.schema());
            for (String value : shareOf(parameter, values.toList())) {
                send(
                        parameter.name() + "=" + value,
                        samples.requestFor(parameter).with(parameter.in(), parameter.name(), value));
            }
        }
        for (Map.Entry<String, JsonNode> field : endpoint.fields().entrySet()) {
            for (String json : Odd.inBody(field.getValue()).toList()) {
                send(
                        "body" + field.getKey() + "=" + json,
                        samples.requestFor(field.getKey()).withField(field.getKey(), json));
            }
        }
        return outcomes;
    }

    @Override
    public void close() throws IOException {
        http.close();
    }

    /** Most query parameters stand on many operations of a service, and are read by one piece of code. Those deal the values out. */
    private List<String> shareOf(SweptOperation.Parameter parameter, List<String> values) {
        if (WHOLE || !parameter.in().equals("query")) {
            return values;
        }
        List<SweptOperation> sharers = peers.stream()
                .filter(other -> other.parameters().contains(parameter))
                .toList();
        int hands = Math.min(sharers.size(), MAX_HANDS);
        int hand = sharers.indexOf(endpoint) % hands;
        return IntStream.range(0, values.size())
                .filter(at -> at % hands == hand)
                .mapToObj(values::get)
                .toList();
    }

    private TestReply send(String probe, SweptRequest request) throws IOException {
        TestReply reply = request.sendOn(http, world.caller(), endpoint.method());
        outcomes.add(new Outcome(
                endpoint.id(), shortened(probe), reply.status(), reply.status() < 400 ? "" : shortened(reply.text())));
        if (reply.header("Content-Length") == null || "close".equals(reply.header("Connection"))) {
            http.close();
            http = endpoint.connect();
        }
        if (reply.status() < 400) {
            recoverFrom(request);
        }
        return reply;
    }

    /** So that the next request is again valid in all but one place. */
    private void recoverFrom(SweptRequest succeeded) throws IOException {
        if (endpoint.has("x-revokes-token")) {
            world.replaceUser();
        } else if (endpoint.has("x-endless")) {
            world.forgetToken();
        } else if (canBeUndone) {
            assertThat(succeeded.sendOn(http, world.caller(), "DELETE").status())
                    .as(endpoint.id())
                    .isEqualTo(200);
        } else if (endpoint.method().equals("DELETE") ? endsAThing() : succeeded.mayMakeImmutable()) {
            world.forgetThings();
        }
    }

    private boolean endsAThing() {
        return endpoint.template().endsWith("}");
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), 200));
    }
}
