package io.parley.acceptance.workspaces;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.limits.SweptOperation;
import io.parley.acceptance.limits.SweptRequest;
import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Sends requests for one caller, and gives each reply without what differs from one call to the next. */
final class Prober implements AutoCloseable {
    /** Within the rate limits of a token and of an address. */
    private static final int CALLS_PER_CONNECTION = 200;

    private static final Pattern PASSING = Pattern.compile(
            "\"error_id\":\"[^\"]*\"|(\\d{4}-\\d\\d-\\d\\dT)?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?|\\b1\\d{9}(\\d{3})?\\b|/downloads/[^\"]*");

    private final Supplier<Client> signIn;
    private final int allowance;
    private Client caller;
    private RawHttp http;
    private int calls;

    Prober(Supplier<Client> signIn) {
        this.signIn = signIn;
        this.caller = signIn.get();
        this.allowance = caller.token() == null ? CALLS_PER_CONNECTION / 5 : CALLS_PER_CONNECTION;
    }

    /** Empty if the value is answered as one that names nothing is. */
    Optional<String> difference(Probe probe, String value) {
        String unknown = probe.thing().unknownLike(value);
        UnaryOperator<String> replyTo = named -> send(
                        probe.operation(), probe.naming().apply(named))
                .toLowerCase(Locale.ROOT)
                .replace(unknown.replace("@", ""), value.replace("@", "").toLowerCase(Locale.ROOT));
        String reply = replyTo.apply(value);
        String expected = replyTo.apply(unknown);
        if (reply.equals(expected)) {
            return Optional.empty();
        }
        // A write may add to a set, which is then the same for both, or make something new, of which only the shape can
        // be.
        String again = replyTo.apply(unknown);
        boolean isAlike = again.equals(expected)
                ? reply.startsWith(expected.substring(0, 3))
                        && replyTo.apply(value).equals(expected)
                : shapeOf(reply).equals(shapeOf(expected));
        return isAlike
                ? Optional.empty()
                : Optional.of(
                        "%s gave %.400s, not %.400s".formatted(probe.naming().apply(value), reply, expected));
    }

    String send(SweptOperation operation, SweptRequest request) {
        try {
            if (++calls % allowance == 0) {
                caller = signIn.get();
                close();
            }
            http = http == null ? RawHttp.fromAnAddressOfItsOwn() : http;
            TestReply reply = request.sendOn(http, caller, operation.method());
            if (reply.header("Content-Length") == null || "close".equals(reply.header("Connection"))) {
                close();
            }
            assertThat(reply.status())
                    .as("%s: %s", request, reply.text())
                    .isLessThan(500)
                    .isNotEqualTo(429);
            return lasting(reply);
        } catch (IOException e) {
            throw new UncheckedIOException(request.toString(), e);
        }
    }

    static String lasting(TestReply reply) {
        return reply.status() + " " + PASSING.matcher(reply.text()).replaceAll("");
    }

    @Override
    public void close() throws IOException {
        if (http != null) {
            http.close();
            http = null;
        }
    }

    private static String shapeOf(String reply) {
        return reply.substring(0, 3)
                + reply.replaceAll(":\"(\\\\.|[^\"\\\\])*+\"", ":").replaceAll("\\d+", "");
    }
}
