package io.parley.streaming;

import io.parley.errors.ApiException;
import io.parley.testing.service.KafkaBroker;
import io.parley.testing.service.ServiceHarness;
import io.parley.testing.service.StandInServer;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(value = StreamingHarness.class, parallel = true)
@QuarkusTestResource(value = KafkaBroker.class, parallel = true)
public final class StreamingHarness extends ServiceHarness {
    public StreamingHarness() {
        super("streaming");
    }

    @Override
    protected void addAnswers(StandInServer server) {
        TokensStandIn.addAnswers(server);
        server.answerRoute("/queues/moved", request -> request);
        server.answerRoute("/users/me/mailbox", request -> request);
        server.answerRoute("/tracks/1", request -> {
            throw ApiException.notFound("track");
        });
    }
}
