package io.parley.acceptance.outages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Metrics;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.User;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class OverloadIT {
    private static final int REQUESTS = 2_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final User alice = User.create();

    /** A lock keeps the service alive but unable to finish anything, so the requests pile up however fast this machine is. */
    @Test
    void aFloodOfRequestsIsShedAndOtherServicesGoOn() throws SQLException {
        HttpRequest read = HttpRequest.newBuilder(URI.create(TestStack.url() + "/users/me/channels"))
                .header("Authorization", "Bearer " + alice.token())
                .build();
        alice.get("/users/me").expect(200);
        double shedBefore = shed();
        List<CompletableFuture<HttpResponse<Void>>> replies;

        try (Connection lock = new Database("channels").connect();
                Statement sql = lock.createStatement()) {
            sql.execute("begin; lock table channel");
            replies = Stream.generate(() -> http.sendAsync(read, BodyHandlers.discarding()))
                    .limit(REQUESTS)
                    .toList();
            Eventually.holds(() -> assertThat(shed()).isGreaterThan(shedBefore));
            alice.get("/users/me").expect(200);
        }

        assertThat(replies.stream().map(CompletableFuture::join))
                .allMatch(reply -> reply.statusCode() == 200
                        || (reply.statusCode() == 503
                                && reply.headers().firstValue("Retry-After").isPresent()));
        alice.get("/users/me/channels").expect(200);
    }

    private static double shed() {
        return Metrics.of("gateway").named("parley_requests_shed_total").sum();
    }
}
